#include <immintrin.h>

#include "nucscan/simd/loops.hpp"

namespace nucscan::simd {
namespace {

struct Avx2 {
    using Vector = std::uint64_t __attribute__((vector_size(32)));

    static bool any(Vector vector) {
        return _mm256_testz_si256(reinterpret_cast<__m256i>(vector), reinterpret_cast<__m256i>(vector)) == 0;
    }

    static Vector funnel(Vector low, Vector high, Vector shift) {
        // Unlike the operator, the instruction gives zero for a shift of 64.
        return (low >> shift) | reinterpret_cast<Vector>(_mm256_sllv_epi64(
                                    reinterpret_cast<__m256i>(high), reinterpret_cast<__m256i>(64 - shift)));
    }

    /// The top bit of each of 64 bytes, after `transform`.
    template <typename Transform>
    static std::uint64_t top_bits(const char* text, Transform transform) {
        const auto half = [&](const char* bytes) -> std::uint64_t {
            const __m256i vector = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
            return static_cast<std::uint32_t>(_mm256_movemask_epi8(transform(vector)));
        };
        return half(text) | half(text + 32) << 32;
    }

    static __m256i equal(__m256i bytes, char value) {
        return _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(value));
    }

    static std::uint64_t find_bytes(const char* text, char a, char b) {
        return top_bits(text, [=](__m256i bytes) { return equal(bytes, a) | equal(bytes, b); });
    }

    static LetterBits read_letters(const char* text) {
        // The letters differ in their low four bits, which look up the one letter that a byte could be.
        const __m256i table = _mm256_broadcastsi128_si256(
            _mm_setr_epi8(-1, 'A', -1, 'C', 'T', 'U', -1, 'G', -1, -1, -1, -1, -1, -1, 'N', -1));
        const __m256i fold = _mm256_set1_epi8(static_cast<char>(0xDF));
        const std::uint64_t letters = top_bits(text, [&](__m256i bytes) {
            return _mm256_cmpeq_epi8(_mm256_shuffle_epi8(table, bytes), bytes & fold);
        });
        const std::uint64_t high = top_bits(text, [](__m256i bytes) { return _mm256_slli_epi16(bytes, 5); });
        const std::uint64_t low =
            top_bits(text, [](__m256i bytes) { return _mm256_slli_epi16(bytes, 6); }) ^ high;
        const std::uint64_t other = top_bits(text, [&](__m256i bytes) { return equal(bytes & fold, 'N'); });
        const std::uint64_t line_ends = find_bytes(text, '\n', '\r');
        return {low, high, other, line_ends, ~(letters | line_ends)};
    }

    // Not PEXT: it takes hundreds of cycles on Zen 1 and 2, which many clusters still run.
    static void drop(LetterBits& bits, std::uint64_t unwanted) {
        Loops<Avx2>::drop_one_by_one(bits, unwanted);
    }
};

using Lanes = std::uint32_t __attribute__((vector_size(32)));

void probe(const SeedFilter& filter, const Planes& bases, std::size_t words, std::uint64_t* found) {
    // Eight seeds span `stride` whole bytes, so every round needs the same shuffle and the same shifts.
    const Lanes offsets = Lanes{0, 1, 2, 3, 4, 5, 6, 7} * filter.stride;
    const auto shuffle = reinterpret_cast<__m256i>((offsets >> 3) * 0x00010101 + 0x80020100);
    const Lanes shifts = offsets & 7;
    const std::uint32_t mask = (1U << filter.seed_length) - 1;
    const auto seeds = [&](const std::uint64_t* plane, std::size_t byte) {
        const __m128i bytes =
            _mm_loadu_si128(reinterpret_cast<const __m128i*>(reinterpret_cast<const char*>(plane) + byte));
        return reinterpret_cast<Lanes>(_mm256_shuffle_epi8(_mm256_broadcastsi128_si256(bytes), shuffle)) >>
                   shifts &
               mask;
    };
    const auto* const table = reinterpret_cast<const int*>(filter.words);
    const Planes planes = bases;
    const std::size_t stride = filter.stride;
    const Lanes word_shift = Lanes{} + filter.word_shift;
    auto* const result = reinterpret_cast<unsigned char*>(found);
    for (std::size_t round = 0; round < words * 8; ++round) {
        const Lanes keys = seeds(planes.low, round * stride) | seeds(planes.high, round * stride) << 16;
        const auto slots = reinterpret_cast<__m256i>(keys * word_multiplier >> word_shift);
        const auto entries = reinterpret_cast<Lanes>(_mm256_i32gather_epi32(table, slots, 4));
        const Lanes choices = keys * bit_multiplier;
        const Lanes both = (entries >> (choices >> 27) & entries >> (choices >> 22 & 31)) << 31;
        result[round] = static_cast<unsigned char>(_mm256_movemask_ps(reinterpret_cast<__m256>(both)));
    }
}

using Shared = Loops<Avx2>;

}  // namespace

const Kernels avx2_kernels = {"avx2", Shared::pack, Shared::find_mark, Shared::classify, Shared::sieve, probe,
                              0.0016, 0.6};

}  // namespace nucscan::simd
