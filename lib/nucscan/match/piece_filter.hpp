#pragma once

#include "nucscan/match/algorithms.hpp"

namespace nucscan {

/// Narrows a search that no Matcher can do to the places where one of a query's exact pieces occurs.
/// The pieces are IUPAC strings, and any algorithm can seek them.
class PieceFilter {
public:
    PieceFilter() = default;
    PieceFilter(const PieceFilter&) = delete;
    PieceFilter& operator=(const PieceFilter&) = delete;

    /// `offset` is the piece's place in the query, as it reads on the forward strand.
    void add(std::string_view piece, QueryId query, std::size_t offset);
    void compile(std::string_view algorithm, const simd::Kernels& kernels, double expected_bases);

    struct Candidate {
        QueryId query;
        /// Where the query would start if it had no insertions or deletions.
        std::int64_t start;

        auto operator<=>(const Candidate&) const = default;
    };

    /// For the pieces that start in `range`, sorted. Throws HitList::Full if `may_refuse` and there are too
    /// many.
    [[nodiscard]] std::vector<Candidate> find(const PackedBases& text, Range range, bool may_refuse) const;

    [[nodiscard]] std::size_t size() const { return origins_.size(); }
    [[nodiscard]] std::string describe() const;

private:
    struct Origin {
        QueryId query;
        std::uint32_t offset;
    };

    QuerySet pieces_{{.n_matches_gap = true}};
    std::vector<Origin> origins_;
    std::unique_ptr<Matcher> matcher_;
};

/// The places where pieces, which are matched strictly, can miss a match of up to `span` bases: around
/// ambiguous letters, under Ambiguity::possible. The inside of a long run of Ns, where nothing matches, is
/// left out. Sorted and apart.
std::vector<Range> doubtful_ranges(const PackedBases& text, Range range, std::size_t span,
                                   Ambiguity ambiguity);

/// Adds a range to sorted ones that start no later, joining it to the last if they are within `distance`.
void join_range(std::vector<Range>& ranges, Range range, std::size_t distance = 0);

}  // namespace nucscan
