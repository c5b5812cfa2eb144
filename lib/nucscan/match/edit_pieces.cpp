#include "nucscan/match/edit_pieces.hpp"

#include <algorithm>

#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

/// More letters than this would make a piece no rarer in practice.
constexpr std::size_t telling_length = 16;

/// N stands for any substituted or inserted base. Leaving out a letter at an end covers every edit there.
std::vector<EditPieces::Piece> within_one_edit(const std::string& letters, std::size_t offset) {
    std::vector<EditPieces::Piece> variants{{letters.substr(1), offset + 1}};
    for (std::size_t i = 1; i < letters.size(); ++i) {
        // Deleting any letter of a run gives the same string, so the last stands for all.
        const bool is_last = i + 1 == letters.size();
        if (is_last || letters[i] != letters[i + 1])
            variants.push_back({std::string(letters).erase(i, 1), offset});
        if (!is_last) variants.push_back({std::string(letters).replace(i, 1, "N"), offset});
        if (!is_last && i > 1) variants.push_back({std::string(letters).insert(i, "N"), offset});
    }
    return variants;
}

}  // namespace

EditPieces edit_pieces(std::string_view pattern, std::size_t edits, bool tolerant) {
    EditPieces result;
    // Each section takes its length in shares: one if it is to be intact, and two if it may have an edit.
    for (std::size_t share = 0; share <= edits;) {
        const bool may_differ = tolerant && share < edits;
        const std::size_t begin = share * pattern.size() / (edits + 1);
        share += may_differ ? 2 : 1;
        const std::string_view section = pattern.substr(begin, share * pattern.size() / (edits + 1) - begin);
        std::size_t best = 0;
        for (std::size_t i = 1; i + telling_length <= std::min<std::size_t>(section.size(), 200); ++i) {
            if (chance_of(section.substr(i, telling_length)) <
                chance_of(section.substr(best, telling_length)))
                best = i;
        }
        const std::string letters(section.substr(best, telling_length));
        const std::size_t offset = begin + best;
        for (auto& piece : may_differ ? within_one_edit(letters, offset)
                                      : std::vector{EditPieces::Piece{letters, offset}}) {
            result.chance += chance_of(piece.letters);
            result.pieces.push_back(std::move(piece));
        }
    }
    return result;
}

}  // namespace nucscan
