// GCC 12 takes the deliberately undefined vectors inside its own intrinsics for a mistake.
#if !defined(__clang__)
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#pragma GCC diagnostic ignored "-Wuninitialized"
#endif

#include <immintrin.h>

#include "nucscan/simd/loops.hpp"

// Only AVX-512 F and BW are used, which every processor with AVX-512 since Skylake has.

namespace nucscan::simd {
namespace {

struct Avx512 {
    using Vector = std::uint64_t __attribute__((vector_size(64)));

    static bool any(Vector vector) {
        return _mm512_test_epi64_mask(reinterpret_cast<__m512i>(vector), reinterpret_cast<__m512i>(vector)) !=
               0;
    }

    static Vector funnel(Vector low, Vector high, Vector shift) {
        // Unlike the operator, the instruction gives zero for a shift of 64.
        return (low >> shift) | reinterpret_cast<Vector>(_mm512_sllv_epi64(
                                    reinterpret_cast<__m512i>(high), reinterpret_cast<__m512i>(64 - shift)));
    }

    static std::uint64_t equal(__m512i bytes, char value) {
        return _mm512_cmpeq_epi8_mask(bytes, _mm512_set1_epi8(value));
    }

    static std::uint64_t find_bytes(const char* text, char a, char b) {
        const __m512i bytes = _mm512_loadu_si512(text);
        return equal(bytes, a) | equal(bytes, b);
    }

    static LetterBits read_letters(const char* text) {
        // The letters differ in their low four bits, which look up the one letter that a byte could be.
        const __m512i table = _mm512_broadcast_i32x4(
            _mm_setr_epi8(-1, 'A', -1, 'C', 'T', 'U', -1, 'G', -1, -1, -1, -1, -1, -1, 'N', -1));
        const __m512i bytes = _mm512_loadu_si512(text);
        const __m512i upper = bytes & _mm512_set1_epi8(static_cast<char>(0xDF));
        const std::uint64_t letters = _mm512_cmpeq_epi8_mask(_mm512_shuffle_epi8(table, bytes), upper);
        const std::uint64_t high = _mm512_test_epi8_mask(bytes, _mm512_set1_epi8(4));
        const std::uint64_t low = _mm512_test_epi8_mask(bytes, _mm512_set1_epi8(2)) ^ high;
        const std::uint64_t line_ends = find_bytes(text, '\n', '\r');
        return {low, high, equal(upper, 'N'), line_ends, ~(letters | line_ends)};
    }

    static void drop(LetterBits& bits, std::uint64_t unwanted) {
        bits.low = _pext_u64(bits.low, ~unwanted);
        bits.high = _pext_u64(bits.high, ~unwanted);
        bits.other = _pext_u64(bits.other, ~unwanted);
    }
};

using Lanes = std::uint32_t __attribute__((vector_size(64)));

void probe(const SeedFilter& filter, const Planes& bases, std::size_t words, std::uint64_t* found) {
    // Sixteen seeds span `stride` whole 16-bit units, so every round needs the same permutation and shifts.
    const Lanes offsets = Lanes{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15} * filter.stride;
    const auto permutation = reinterpret_cast<__m512i>((offsets >> 4) * 0x00010001 + 0x00010000);
    const Lanes shifts = offsets & 15;
    const std::uint32_t mask = (1U << filter.seed_length) - 1;
    const auto seeds = [&](const std::uint64_t* plane, std::size_t unit) {
        const __m256i units = _mm256_loadu_si256(
            reinterpret_cast<const __m256i*>(reinterpret_cast<const char*>(plane) + 2 * unit));
        return reinterpret_cast<Lanes>(
                   _mm512_permutexvar_epi16(permutation, _mm512_castsi256_si512(units))) >>
                   shifts &
               mask;
    };
    const std::uint32_t* const table = filter.words;
    const Planes planes = bases;
    const std::size_t stride = filter.stride;
    const Lanes word_shift = Lanes{} + filter.word_shift;
    for (std::size_t round = 0; round < words * 4; ++round) {
        const Lanes keys = seeds(planes.low, round * stride) | seeds(planes.high, round * stride) << 16;
        const auto slots = reinterpret_cast<__m512i>(keys * word_multiplier >> word_shift);
        const __m512i entries = _mm512_i32gather_epi32(slots, table, 4);
        const Lanes choices = keys * bit_multiplier;
        const __m512i both = _mm512_rorv_epi32(entries, reinterpret_cast<__m512i>(choices >> 27)) &
                             _mm512_rorv_epi32(entries, reinterpret_cast<__m512i>(choices >> 22));
        const std::uint16_t result = _mm512_test_epi32_mask(both, _mm512_set1_epi32(1));
        __builtin_memcpy(reinterpret_cast<char*>(found) + 2 * round, &result, sizeof result);
    }
}

using Shared = Loops<Avx512>;

}  // namespace

const Kernels avx512_kernels = {
    "avx512", Shared::pack, Shared::find_mark, Shared::classify, Shared::sieve, probe, 0.001, 0.5};

}  // namespace nucscan::simd
