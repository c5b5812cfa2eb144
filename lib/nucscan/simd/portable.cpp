#include "nucscan/simd/loops.hpp"

namespace nucscan::simd {
namespace {

struct Portable {
    using Vector = std::uint64_t __attribute__((vector_size(16)));
    using Bytes = unsigned char __attribute__((vector_size(16)));

    static bool any(Vector vector) { return (vector[0] | vector[1]) != 0; }

    static Vector funnel(Vector low, Vector high, Vector shift) {
        return (low >> shift[0]) | (high << 1 << (63 - shift[0]));
    }

    /// A bit for each of 64 bytes that passes `test`.
    template <typename Test>
    static std::uint64_t select(const char* text, Test test) {
        std::uint64_t bits = 0;
        for (unsigned part = 0; part < 64; part += 16) {
            Bytes bytes;
            __builtin_memcpy(&bytes, text + part, sizeof bytes);
            // Each byte keeps a different bit, and the multiplication adds all eight up in the top byte.
            const Vector flags = reinterpret_cast<Vector>(test(bytes)) & 0x8040201008040201;
            bits |= (flags[0] * 0x0101010101010101 >> 56 | flags[1] * 0x0101010101010101 >> 56 << 8) << part;
        }
        return bits;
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
        Loops<Portable>::drop_one_by_one(bits, unwanted);
    }
};

using Shared = Loops<Portable>;

}  // namespace

const Kernels portable_kernels = {
    "portable", Shared::pack, Shared::find_mark, Shared::classify, Shared::sieve, Shared::probe_one_by_one,
    0.004,      1.5};

}  // namespace nucscan::simd
