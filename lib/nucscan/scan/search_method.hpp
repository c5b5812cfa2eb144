#pragma once

#include "nucscan/scan/chunk.hpp"
#include "nucscan/scan/search_options.hpp"

namespace nucscan {

/// A pattern on one strand. Its place in the list is the QueryId of its hits.
struct Query {
    std::string_view letters;
    std::uint32_t pattern;
    bool reverse;
};

/// One kind of match: with substitutions, with edits, or through codons. It refers to its list of queries.
class SearchMethod {
public:
    SearchMethod() = default;
    SearchMethod(const SearchMethod&) = delete;
    SearchMethod& operator=(const SearchMethod&) = delete;
    virtual ~SearchMethod() = default;

    [[nodiscard]] virtual Reach reach() const = 0;
    [[nodiscard]] virtual std::string describe() const = 0;

    /// As Matcher::find. The hits may include some that span two records.
    virtual void find(const Chunk& chunk, Range starts, HitList& hits) const = 0;

    /// Given the upper-case bases of a hit as its pattern reads them, puts those that differ in lower case.
    /// Returns the CIGAR, where there can be indels.
    virtual std::string mark_differences(const Hit& hit, std::span<char> matched) const = 0;
};

using MethodPointer = std::unique_ptr<SearchMethod>;

MethodPointer make_substitution_search(std::span<const Query> queries, const SearchOptions& options);
MethodPointer make_edit_search(std::span<const Query> queries, const SearchOptions& options);
MethodPointer make_peptide_search(std::span<const Query> queries, const SearchOptions& options);

}  // namespace nucscan
