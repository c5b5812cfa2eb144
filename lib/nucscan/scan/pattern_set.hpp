#pragma once

#include "nucscan/primers/primer.hpp"
#include "nucscan/scan/scan.hpp"
#include "nucscan/scan/search_method.hpp"

namespace nucscan {

/// Patterns, made ready once to be sought in any number of chunks, by any number of threads.
/// The reverse strand is searched with the reverse complement of each pattern.
class PatternSet {
public:
    /// Whether to find the hits that start in a segment's owned positions, or in all its bases.
    enum class Scope : std::uint8_t { owned, owned_in_any_order, all };
    /// Gets the hits in order of start, end, pattern and strand, if the scope asks for order. It may be
    /// called several times for one segment, but never with no hits, and never divides the hits of one start.
    using Receiver = std::function<void(const Segment&, std::span<const Hit>)>;

    /// Throws UsageError if a pattern is past a limit, or the options do not fit it.
    PatternSet(std::vector<Primer> patterns, const SearchOptions& options);
    PatternSet(const PatternSet&) = delete;
    PatternSet& operator=(const PatternSet&) = delete;

    [[nodiscard]] const std::vector<Primer>& patterns() const { return patterns_; }
    [[nodiscard]] bool has_indels() const { return options_.indels; }
    [[nodiscard]] Reach reach() const { return method_->reach(); }
    [[nodiscard]] std::string describe() const;

    void search(const Chunk& chunk, Scope scope, const Receiver& receive) const;

    [[nodiscard]] std::size_t pattern_index(const Hit& hit) const { return queries_[hit.query].pattern; }
    [[nodiscard]] bool is_reverse(const Hit& hit) const { return queries_[hit.query].reverse; }
    /// Appends the bases of a hit as its pattern reads them, with those that differ in lower case.
    /// Returns its CIGAR, if there can be indels.
    std::string append_matched(const Chunk& chunk, const Hit& hit, std::string& text) const;

    /// Says so if a scan could find nothing, as all its records were shorter than all patterns.
    void warn_if_swapped(const ScanSummary& summary, const Warn& warn) const;

private:
    void add_queries(std::uint32_t index);
    [[nodiscard]] bool is_merged_palindrome(std::string_view letters) const;
    void deliver(const Chunk& chunk, Scope scope, std::span<Hit> hits, const Receiver& receive) const;

    std::vector<Primer> patterns_;
    SearchOptions options_;
    std::vector<Query> queries_;
    /// Whether some palindrome is sought on both strands, and their hits have to be merged.
    bool has_twins_ = false;
    double hits_per_base_ = 0;  // expected, roughly
    MethodPointer method_;
};

}  // namespace nucscan
