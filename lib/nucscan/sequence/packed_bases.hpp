#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "nucscan/base/bits.hpp"
#include "nucscan/sequence/alphabet.hpp"
#include "nucscan/simd/kernels.hpp"

namespace nucscan {

/// Positions [begin, end).
struct Range {
    std::size_t begin = 0;
    std::size_t end = 0;

    [[nodiscard]] std::size_t size() const { return end - begin; }
    [[nodiscard]] bool empty() const { return end <= begin; }
};

/// 64 letters, as one word for each of A, C, G and T that marks the letters which include that base.
using BaseWords = std::array<Word, 4>;

/// A sequence at two bits a base (A 0, C 1, G 2, T 3), held as a low and a high bit plane.
///
/// A third plane marks the other letters. Those are N, unless a run on the side says otherwise. Each still
/// has a 2-bit code, which is one of its own bases (G for N and gaps): wherever the letter matches strictly
/// its code matches too, so a filter that reads only the codes loses no hit.
///
/// All planes are zero past the end, for at least `simd::plane_padding` words.
class PackedBases {
public:
    struct Run {
        std::uint32_t begin;
        std::uint32_t end;
        BaseSet letter;
    };

    PackedBases() { reserve(0); }
    /// All of `letters` must be nucleotide letters or gaps.
    explicit PackedBases(std::string_view letters);

    [[nodiscard]] std::size_t size() const { return size_; }
    void clear();

    void append(BaseSet letter, std::size_t count = 1);
    /// `source` must be another object.
    void append(const PackedBases& source, Range range);
    /// Appends text up to the first byte that is not one of ACGTUN or a line end, and returns the number of
    /// bytes taken. `simd::text_padding` readable bytes must follow the text.
    std::size_t append_plain(std::string_view text, const simd::Kernels& kernels);

    [[nodiscard]] simd::Planes planes(std::size_t word = 0) const {
        return {low_.data() + word, high_.data() + word, other_.data() + word};
    }
    [[nodiscard]] unsigned code(std::size_t position) const {
        return bit_at(low_.data(), position) | bit_at(high_.data(), position) << 1;
    }
    [[nodiscard]] BaseSet letter(std::size_t position) const {
        return bit_at(other_.data(), position) != 0 ? other_letter(position) : set_of_code(code(position));
    }
    [[nodiscard]] BaseWords base_words(std::size_t position) const;

    /// The runs of letters other than ACGTN that overlap `range`.
    [[nodiscard]] std::span<const Run> runs(Range range) const;
    /// The stretches of letters other than ACGT, cut to `range`.
    [[nodiscard]] std::vector<Range> other_stretches(Range range) const;

    /// The 2-bit codes, one to a byte.
    [[nodiscard]] std::string codes(Range range) const;
    /// Upper-case letters.
    [[nodiscard]] std::string letters(Range range) const;

private:
    void reserve(std::size_t bases) {
        if (words_for(bases) + simd::plane_padding > low_.size()) grow(bases);
    }
    void grow(std::size_t bases);
    void add_run(Range range, BaseSet letter);
    [[nodiscard]] BaseSet other_letter(std::size_t position) const;

    std::vector<Word> low_;
    std::vector<Word> high_;
    std::vector<Word> other_;
    std::vector<Run> runs_;
    std::size_t size_ = 0;
};

}  // namespace nucscan
