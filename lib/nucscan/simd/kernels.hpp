#pragma once

#include <cstddef>
#include <cstdint>

// The inner loops, each compiled once per instruction set. The files that define them are built with wider
// instructions than the rest, so this header holds plain data only: an inline function from here or from the
// standard library could be emitted there and then be chosen by the linker for everyone.

namespace nucscan::simd {

/// Text given to `pack` must be followed by this many readable bytes.
constexpr std::size_t text_padding = 64;
/// A plane must be followed by this many readable words.
constexpr std::size_t plane_padding = 48;
/// `classify` and `sieve` work on a multiple of this many words.
constexpr std::size_t word_group = 32;

/// The three planes of packed bases (see PackedBases), to be appended to. Bits past `size` are zero.
struct PackTarget {
    std::uint64_t* low;
    std::uint64_t* high;
    std::uint64_t* other;
    std::size_t size;
};

struct Planes {
    const std::uint64_t* low;
    const std::uint64_t* high;
    const std::uint64_t* other;
};

/// One pattern letter for `sieve`: the plane of its mismatches, moved left by its offset in the pattern.
struct SieveStep {
    std::uint32_t word;
    std::uint32_t shift;
};

struct Sieve {
    const std::uint64_t* planes;
    const SieveStep* steps;
    std::size_t step_count;
    std::uint32_t max_mismatches;
};

// A seed's key is its low-plane bits, with its high-plane bits 16 places up. One hash of the key picks a word
// of the filter, and the top ten bits of a second pick two bits of that word.
constexpr unsigned max_seed_length = 16;
constexpr unsigned max_stride = 15;
constexpr std::uint32_t word_multiplier = 0x9E3779B1;
constexpr std::uint32_t bit_multiplier = 0x85EBCA6B;

struct SeedFilter {
    const std::uint32_t* words;
    unsigned word_shift;  // 32 - log2(number of words)
    unsigned seed_length;
    unsigned stride;
};

struct Kernels {
    const char* name;

    /// Appends the letters ACGTUN, of either case, and drops line ends. Stops at any other byte, and returns
    /// the number of bytes taken.
    std::size_t (*pack)(const char* text, std::size_t length, PackTarget& target);

    /// The offset of the first '>' or ';', or `length`. Adds the line feeds before it to `lines`.
    std::size_t (*find_mark)(const char* text, std::size_t length, std::uint64_t& lines);

    /// Writes a plane that marks the bases outside `allowed` (bit 0 is A ... bit 3 is T; bit 4 stands for the
    /// positions of the `other` plane).
    void (*classify)(const Planes& bases, std::size_t words, unsigned allowed, std::uint64_t* mismatches);

    /// Finds the positions at which at most `max_mismatches` steps mismatch. Writes each word that has any to
    /// `survivors`, and its index to `indices`; returns how many.
    std::size_t (*sieve)(const Sieve& sieve, std::size_t words, std::uint64_t* survivors,
                         std::uint32_t* indices);

    /// Looks up the seeds at 0, stride, 2 stride ... and writes one bit for each, 64 to a word of `found`.
    void (*probe)(const SeedFilter& filter, const Planes& bases, std::size_t words, std::uint64_t* found);

    // Rough costs for choosing an engine, in nanoseconds.
    double sieve_step_cost;  // of one step at one position
    double probe_cost;       // of one look-up in a filter that fits the first cache
};

extern const Kernels portable_kernels;
extern const Kernels avx2_kernels;
extern const Kernels avx512_kernels;
extern const Kernels neon_kernels;

}  // namespace nucscan::simd
