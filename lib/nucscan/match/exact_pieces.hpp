#pragma once

#include <span>
#include <string>
#include <vector>

#include "nucscan/match/query_set.hpp"

// How exact matchers serve mismatches and IUPAC letters. A query with K mismatches is cut in K + 1 sections,
// one of which must match. The most telling stretch of each is spelled out and sought, and the verifier does
// the rest.

namespace nucscan {

struct ExactPiece {
    QueryId query;
    std::uint32_t offset;  // in the query
    std::string codes;     // 2-bit codes, one to a byte
};

/// No stretch is spelled in more than `max_spellings` ways, which must be 4 or more.
std::vector<ExactPiece> exact_pieces(const QuerySet& queries, std::span<const QueryId> ids,
                                     std::size_t max_spellings);

/// The text of one search as 2-bit codes, and the step from a piece found there to a hit.
class PieceText {
public:
    PieceText(const QuerySet& queries, std::size_t longest, const PackedBases& text, Range starts,
              HitList& hits);

    [[nodiscard]] std::string_view codes() const { return codes_; }

    /// `position` is an index into `codes()`.
    void confirm(const ExactPiece& piece, std::size_t position) const;

private:
    const QuerySet& queries_;
    const PackedBases& text_;
    Range starts_;
    HitList& hits_;
    std::string codes_;
    std::vector<Range> ambiguous_;
};

}  // namespace nucscan
