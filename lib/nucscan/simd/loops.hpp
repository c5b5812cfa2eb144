#pragma once

#include "nucscan/simd/kernels.hpp"

// The loops that all instruction sets share. `Isa` supplies the few operations that differ:
//
//   Vector                    a GCC vector of 64-bit words
//   any(Vector)               whether a bit is set
//   funnel(low, high, shift)  each pair of words as 128 bits, shifted right by 0 to 63
//   read_letters(text)        LetterBits of 64 bytes
//   find_bytes(text, a, b)    a bit for each of 64 bytes that equals a or b
//   drop(bits, unwanted)      removes positions from the three planes, and closes the gaps
//
// Each Isa lives in an unnamed namespace, which keeps every instantiation private to its file.

namespace nucscan::simd {

struct LetterBits {
    std::uint64_t low;
    std::uint64_t high;
    std::uint64_t other;
    std::uint64_t line_ends;
    std::uint64_t odd;
};

template <typename Isa>
struct Loops {
    using Vector = typename Isa::Vector;
    static constexpr std::size_t lanes = sizeof(Vector) / sizeof(std::uint64_t);

    static Vector load(const std::uint64_t* words) {
        Vector vector;
        __builtin_memcpy(&vector, words, sizeof vector);
        return vector;
    }

    static Vector repeat(unsigned bit) { return Vector{} - static_cast<std::uint64_t>(bit & 1U); }

    static std::uint64_t below_first(std::uint64_t bits) { return ~bits & (bits - 1); }

    /// `drop` for instruction sets with no fast bit extraction. There are seldom more than two line ends.
    static void drop_one_by_one(LetterBits& bits, std::uint64_t unwanted) {
        while (unwanted != 0) {
            const std::uint64_t keep = below_first(unwanted);
            bits.low = (bits.low & keep) | ((bits.low >> 1) & ~keep);
            bits.high = (bits.high & keep) | ((bits.high >> 1) & ~keep);
            bits.other = (bits.other & keep) | ((bits.other >> 1) & ~keep);
            unwanted = (unwanted & (unwanted - 1)) >> 1;
        }
    }

    static std::size_t pack(const char* text, std::size_t length, PackTarget& target) {
        std::uint64_t* const low = target.low;
        std::uint64_t* const high = target.high;
        std::uint64_t* const other = target.other;
        std::size_t size = target.size;
        // The unfinished words stay in registers: reloading them would chain each round to the last store.
        std::uint64_t open_low = low[size / 64];
        std::uint64_t open_high = high[size / 64];

        const auto append = [&](LetterBits bits, std::size_t bytes) {
            Isa::drop(bits, bits.line_ends);
            const std::size_t word = size / 64;
            const std::size_t fill = size % 64;
            open_low |= bits.low << fill;
            open_high |= bits.high << fill;
            low[word] = open_low;
            high[word] = open_high;
            if (bits.other != 0) {
                other[word] |= bits.other << fill;
                other[word + 1] = bits.other >> 1 >> (63 - fill);
            }
            size += bytes - static_cast<std::size_t>(__builtin_popcountll(bits.line_ends));
            if (size / 64 != word) {
                open_low = bits.low >> 1 >> (63 - fill);
                open_high = bits.high >> 1 >> (63 - fill);
            }
        };

        std::size_t taken = 0;
        LetterBits bits = Isa::read_letters(text);
        while (bits.odd == 0 && length - taken >= 64) {
            append(bits, 64);
            taken += 64;
            bits = Isa::read_letters(text + taken);
        }
        if (length - taken < 64) bits.odd |= std::uint64_t{1} << (length - taken);
        const std::uint64_t keep = below_first(bits.odd);
        const auto rest = static_cast<std::size_t>(__builtin_ctzll(bits.odd));
        append({bits.low & keep, bits.high & keep, bits.other & keep, bits.line_ends & keep, 0}, rest);
        low[size / 64] = open_low;
        high[size / 64] = open_high;
        target.size = size;
        return taken + rest;
    }

    static std::size_t find_mark(const char* text, std::size_t length, std::uint64_t& lines) {
        std::uint64_t count = 0;
        std::size_t at = 0;
        for (; at + 64 <= length; at += 64) {
            const std::uint64_t marks = Isa::find_bytes(text + at, '>', ';');
            const std::uint64_t feeds = Isa::find_bytes(text + at, '\n', '\n');
            if (marks != 0) {
                lines += count + static_cast<std::uint64_t>(__builtin_popcountll(feeds & below_first(marks)));
                return at + static_cast<std::size_t>(__builtin_ctzll(marks));
            }
            count += static_cast<std::uint64_t>(__builtin_popcountll(feeds));
        }
        for (; at < length && text[at] != '>' && text[at] != ';'; ++at) count += text[at] == '\n' ? 1 : 0;
        lines += count;
        return at;
    }

    static void classify(const Planes& bases, std::size_t words, unsigned allowed,
                         std::uint64_t* mismatches) {
        const Vector a = repeat(~allowed);
        const Vector c = repeat(~allowed >> 1);
        const Vector g = repeat(~allowed >> 2);
        const Vector t = repeat(~allowed >> 3);
        const Vector n = repeat(~allowed >> 4);
        const auto choose = [](Vector mask, Vector set, Vector clear) {
            return clear ^ (mask & (set ^ clear));
        };
        const Planes planes = bases;
        for (std::size_t word = 0; word < words; word += lanes) {
            const Vector low = load(planes.low + word);
            const Vector plain = choose(load(planes.high + word), choose(low, t, g), choose(low, c, a));
            const Vector result = choose(load(planes.other + word), n, plain);
            __builtin_memcpy(mismatches + word, &result, sizeof result);
        }
    }

    /// Counts in `Digits` bit-sliced binary digits, started so that one mismatch too many overflows them.
    template <unsigned Digits, std::size_t Unroll>
    static std::size_t sieve_counting(const Sieve& sieve, std::size_t words, std::uint64_t* survivors,
                                      std::uint32_t* indices) {
        const unsigned start = ~sieve.max_mismatches;
        std::size_t found = 0;
        for (std::size_t word = 0; word < words; word += Unroll * lanes) {
            // NOLINTBEGIN(modernize-avoid-c-arrays): the standard library is off limits here
            Vector dead[Unroll] = {};
            Vector digits[Unroll][Digits + 1];
            // NOLINTEND(modernize-avoid-c-arrays)
            for (auto& counter : digits) {
                for (unsigned d = 0; d != Digits; ++d) counter[d] = repeat(start >> d);
            }
            for (std::size_t s = 0; s < sieve.step_count; ++s) {
                const std::uint64_t* const plane = sieve.planes + sieve.steps[s].word + word;
                const Vector right = Vector{} + static_cast<std::uint64_t>(sieve.steps[s].shift);
#pragma GCC unroll 4
                for (std::size_t u = 0; u < Unroll; ++u) {
                    Vector carry = Isa::funnel(load(plane + u * lanes), load(plane + u * lanes + 1), right);
                    for (unsigned d = 0; d != Digits; ++d) {
                        const Vector digit = digits[u][d];
                        digits[u][d] = digit ^ carry;
                        carry &= digit;
                    }
                    dead[u] |= carry;
                }
            }
#pragma GCC unroll 4
            for (std::size_t u = 0; u < Unroll; ++u) {
                const Vector alive = ~dead[u];
                if (!Isa::any(alive)) continue;
                for (std::size_t lane = 0; lane < lanes; ++lane) {
                    survivors[found] = alive[lane];
                    indices[found] = static_cast<std::uint32_t>(word + u * lanes + lane);
                    found += alive[lane] != 0 ? 1 : 0;
                }
            }
        }
        return found;
    }

    static std::size_t sieve(const Sieve& job, std::size_t words, std::uint64_t* survivors,
                             std::uint32_t* indices) {
        if (job.max_mismatches == 0) return sieve_counting<0, 4>(job, words, survivors, indices);
        if (job.max_mismatches < 2) return sieve_counting<1, 4>(job, words, survivors, indices);
        if (job.max_mismatches < 4) return sieve_counting<2, 4>(job, words, survivors, indices);
        if (job.max_mismatches < 8) return sieve_counting<3, 2>(job, words, survivors, indices);
        if (job.max_mismatches < 64) return sieve_counting<6, 1>(job, words, survivors, indices);
        return sieve_counting<14, 1>(job, words, survivors, indices);
    }

    /// `probe` for instruction sets with no gather.
    static void probe_one_by_one(const SeedFilter& filter, const Planes& bases, std::size_t words,
                                 std::uint64_t* found) {
        const std::uint32_t mask = ((1U << filter.seed_length) - 1) * 0x10001;
        const auto bits_from = [](const std::uint64_t* plane, std::size_t position) {
            std::uint32_t bits = 0;
            __builtin_memcpy(&bits, reinterpret_cast<const char*>(plane) + position / 8, sizeof bits);
            return bits >> (position % 8);
        };
        std::size_t position = 0;
        for (std::size_t word = 0; word < words; ++word) {
            std::uint64_t result = 0;
            for (unsigned i = 0; i < 64; ++i, position += filter.stride) {
                const std::uint32_t key =
                    ((bits_from(bases.low, position) & 0xFFFF) | bits_from(bases.high, position) << 16) &
                    mask;
                const std::uint32_t entry = filter.words[key * word_multiplier >> filter.word_shift];
                const std::uint32_t choice = key * bit_multiplier;
                result |=
                    static_cast<std::uint64_t>(entry >> (choice >> 27) & entry >> (choice >> 22 & 31) & 1)
                    << i;
            }
            found[word] = result;
        }
    }
};

}  // namespace nucscan::simd
