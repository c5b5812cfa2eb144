#pragma once

#include "nucscan/simd/loops.hpp"

// The operations of loops.hpp on the compiler's own 128-bit vectors, which every processor can run.
// `Isa::add_bytes` adds up the eight bytes of each of eight words, and gives the sums as the bytes of one.

namespace nucscan::simd {

using Words = std::uint64_t __attribute__((vector_size(16)));
using Bytes = unsigned char __attribute__((vector_size(16)));

template <typename Isa>
struct Generic {
    using Vector = Words;

    static bool any(Vector vector) { return (vector[0] | vector[1]) != 0; }

    static Vector funnel(Vector low, Vector high, Vector shift) {
        return (low >> shift[0]) | (high << 1 << (63 - shift[0]));
    }

    /// A bit for each of 64 bytes that passes `test`.
    template <typename Test>
    static std::uint64_t select(const char* text, Test test) {
        const auto part = [&](std::size_t offset) {
            Bytes bytes;
            __builtin_memcpy(&bytes, text + offset, sizeof bytes);
            return reinterpret_cast<Words>(test(bytes)) & 0x8040201008040201;
        };
        return Isa::add_bytes(part(0), part(16), part(32), part(48));
    }

    static std::uint64_t find_bytes(const char* text, unsigned char a, unsigned char b) {
        return select(text, [=](Bytes bytes) { return (bytes == a) | (bytes == b); });
    }

    static LetterBits read_letters(const char* text) {
        const std::uint64_t letters = select(text, [](Bytes bytes) {
            const Bytes upper = bytes & 0xDF;
            return (upper == 'A') | (upper == 'C') | (upper == 'G') | ((upper | 1) == 'U') | (upper == 'N');
        });
        const std::uint64_t high = select(text, [](Bytes bytes) { return (bytes & 4) != 0; });
        const std::uint64_t low = select(text, [](Bytes bytes) { return (bytes & 2) != 0; }) ^ high;
        const std::uint64_t other = select(text, [](Bytes bytes) { return (bytes & 0xDF) == 'N'; });
        const std::uint64_t line_ends = find_bytes(text, '\n', '\r');
        return {low, high, other, line_ends, ~(letters | line_ends)};
    }

    static void drop(LetterBits& bits, std::uint64_t unwanted) {
        Loops<Generic>::drop_one_by_one(bits, unwanted);
    }
};

}  // namespace nucscan::simd
