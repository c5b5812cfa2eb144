#pragma once

#include "nucscan/match/algorithms.hpp"
#include "nucscan/primers/primer.hpp"
#include "nucscan/scan/scan.hpp"

namespace nucscan {

enum class Strands : std::uint8_t { both, forward, reverse };

struct SearchOptions {
    MatchRules rules{};
    Strands strands = Strands::both;
    std::string algorithm = "auto";
    /// Whether a pattern that is its own reverse complement gives one hit where both strands have it.
    bool merge_palindromes = true;
    const simd::Kernels* kernels = &simd::default_kernels();
    /// How many bases each thread will search, roughly. It affects the speed alone.
    double expected_bases = typical_bases;
};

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
    [[nodiscard]] Reach reach() const { return {0, queries_.longest() - 1}; }
    [[nodiscard]] std::string describe() const;

    void search(const Chunk& chunk, Scope scope, const Receiver& receive) const;

    [[nodiscard]] std::size_t pattern_index(const Hit& hit) const { return pattern_of_query_[hit.query]; }
    [[nodiscard]] bool is_reverse(const Hit& hit) const { return queries_.is_reversed(hit.query); }
    /// The bases of a hit as its pattern reads them, with the mismatches in lower case.
    void append_matched(const Chunk& chunk, const Hit& hit, std::string& text) const;

    /// Says so if a scan could find nothing, as all its records were shorter than all patterns.
    void warn_if_swapped(const ScanSummary& summary, const Warn& warn) const;

private:
    [[nodiscard]] bool strands_of_palindromes_differ() const {
        return options_.rules.clamp > 0 && options_.rules.max_errors > 0;
    }
    void add_queries(std::size_t index);
    void deliver(const Chunk& chunk, Scope scope, std::span<Hit> hits, const Receiver& receive) const;

    std::vector<Primer> patterns_;
    SearchOptions options_;
    QuerySet queries_;
    std::vector<std::uint32_t> pattern_of_query_;
    /// By query: whether it is the reverse strand of a palindrome whose forward strand is the query before.
    std::vector<bool> is_mirror_;
    double hits_per_base_ = 0;  // expected, roughly
    std::unique_ptr<Matcher> matcher_;
};

}  // namespace nucscan
