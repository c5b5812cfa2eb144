#pragma once

#include "nucscan/match/exact_pieces.hpp"
#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// Makes a Matcher of a classical search for one exact string, by running it once for each piece.
template <typename Search>
class PieceMatcher final : public Matcher {
public:
    PieceMatcher(const QuerySet& queries, std::span<const QueryId> ids)
        : queries_(queries), longest_(queries.longest(ids)), pieces_(exact_pieces(queries, ids, 4)) {
        searches_.reserve(pieces_.size());
        for (const ExactPiece& piece : pieces_) searches_.emplace_back(piece.codes);
    }

    void find(const PackedBases& text, Range starts, HitList& hits) const override {
        const PieceText window(queries_, longest_, text, starts, hits);
        for (std::size_t i = 0; i < pieces_.size(); ++i) {
            searches_[i].search(window.codes(),
                                [&](std::size_t position) { window.confirm(pieces_[i], position); });
        }
    }

    [[nodiscard]] std::string describe() const override {
        return concat(Search::name, " (", pieces_.size(), " pieces)");
    }

private:
    const QuerySet& queries_;
    std::size_t longest_;
    std::vector<ExactPiece> pieces_;
    std::vector<Search> searches_;
};

}  // namespace nucscan
