#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nucscan {

/// Exact IUPAC strings, one of which occurs in every match of a pattern within some number of edits.
struct EditPieces {
    struct Piece {
        std::string letters;
        std::size_t offset;  // in the pattern
    };

    std::vector<Piece> pieces;
    /// How many of them occur at a random position, on average.
    double chance = 0;
};

/// A match with K edits has one of K + 1 sections intact. With `tolerant`, the pattern is cut in half as
/// many, one of which has at most one edit, and the pieces are all the ways to make that edit.
EditPieces edit_pieces(std::string_view pattern, std::size_t edits, bool tolerant);

}  // namespace nucscan
