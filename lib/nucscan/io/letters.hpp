#pragma once

#include "nucscan/io/splitter.hpp"
#include "nucscan/sequence/packed_bases.hpp"

// Reading the bases of a piece. Both functions throw FileError, with the line, at a byte that does not
// belong.

namespace nucscan {

/// `simd::text_padding` readable bytes must follow the piece, as they do in a Block.
void pack_letters(const Piece& piece, const std::string& file, const simd::Kernels& kernels,
                  PackedBases& bases);

/// Keeps the letters as they are written.
void copy_letters(const Piece& piece, const std::string& file, std::string& letters);

}  // namespace nucscan
