#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

namespace nucscan {

// A bit plane is an array of words in which bit i of word w describes position 64 w + i.
using Word = std::uint64_t;
constexpr std::size_t word_bits = 64;
constexpr Word all_bits = ~Word{0};

static_assert(std::endian::native == std::endian::little, "bit planes are also read byte by byte");

constexpr std::size_t words_for(std::size_t bits) {
    return (bits + word_bits - 1) / word_bits;
}

constexpr Word low_bits(std::size_t count) {
    return count >= word_bits ? all_bits : (Word{1} << count) - 1;
}

/// The 64 bits from `position` on. Always reads two words.
inline Word bits_at(const Word* plane, std::size_t position) {
    const Word* const words = plane + position / word_bits;
    const std::size_t shift = position % word_bits;
    return (words[0] >> shift) | (words[1] << 1 << (63 - shift));
}

inline unsigned bit_at(const Word* plane, std::size_t position) {
    return static_cast<unsigned>(plane[position / word_bits] >> (position % word_bits)) & 1U;
}

/// The x86-64 baseline has no such instruction, and std::popcount is a slow library call there.
constexpr unsigned count_bits(Word word) {
#if defined(__x86_64__) && !defined(__POPCNT__)
    word -= (word >> 1) & 0x5555555555555555;
    word = (word & 0x3333333333333333) + ((word >> 2) & 0x3333333333333333);
    return static_cast<unsigned>((((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#else
    return static_cast<unsigned>(std::popcount(word));
#endif
}

/// Calls `visit` with the index of each set bit, lowest first.
template <typename Visit>
void for_each_bit(Word word, Visit&& visit) {
    for (; word != 0; word &= word - 1) visit(static_cast<std::size_t>(std::countr_zero(word)));
}

/// Sets or clears the bits of [begin, end).
inline void fill_bits(Word* plane, std::size_t begin, std::size_t end, bool value) {
    while (begin < end) {
        const std::size_t shift = begin % word_bits;
        const Word mask = low_bits(end - begin) << shift;
        const std::size_t index = begin / word_bits;
        plane[index] = value ? plane[index] | mask : plane[index] & ~mask;
        begin += word_bits - shift;
    }
}

}  // namespace nucscan
