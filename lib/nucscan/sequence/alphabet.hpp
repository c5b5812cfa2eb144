#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "nucscan/base/text.hpp"

namespace nucscan {

/// The bases that a letter stands for: bit 0 is A, then C, G and T. A gap is the empty set.
using BaseSet = std::uint8_t;
constexpr BaseSet gap = 0;
constexpr BaseSet any_base = 15;
/// What `base_set` returns for a byte that is no nucleotide letter.
constexpr BaseSet not_a_base = 0xFF;

/// The letter of each set. Every other table is derived from this one.
constexpr std::string_view iupac_letters = "-ACMGRSVTWYHKDBN";

/// How an ambiguous letter of the sequence is matched.
enum class Ambiguity : std::uint8_t {
    strict,    // all of its bases must be allowed
    possible,  // one of them must be
};

constexpr char letter_of(BaseSet set) {
    return iupac_letters[set];
}
constexpr unsigned size_of(BaseSet set) {
    return static_cast<unsigned>(0x4332322132212110ULL >> (4 * set)) & 15U;
}

/// The 2-bit code (A 0, C 1, G 2, T 3) of the first base of a set that is not empty.
constexpr unsigned code_of(BaseSet set) {
    return static_cast<unsigned>(std::countr_zero(set));
}
constexpr BaseSet set_of_code(unsigned code) {
    return static_cast<BaseSet>(1U << code);
}

constexpr BaseSet complement(BaseSet set) {
    return static_cast<BaseSet>((set & 1) << 3 | (set & 2) << 1 | (set & 4) >> 1 | (set & 8) >> 3);
}

constexpr bool matches(BaseSet sequence, BaseSet pattern, Ambiguity ambiguity) {
    return (sequence & pattern) != 0 && (ambiguity == Ambiguity::possible || (sequence & ~pattern) == 0);
}

namespace detail {
inline constexpr auto base_sets = [] {
    std::array<BaseSet, 256> table{};
    table.fill(not_a_base);
    const auto add = [&table](char letter, std::size_t set) {
        table[static_cast<unsigned char>(letter)] = static_cast<BaseSet>(set);
        table[static_cast<unsigned char>(to_lower(letter))] = static_cast<BaseSet>(set);
    };
    for (std::size_t set = 0; set < iupac_letters.size(); ++set) add(iupac_letters[set], set);
    add('U', iupac_letters.find('T'));
    add('X', any_base);
    add('.', gap);
    return table;
}();
}  // namespace detail

/// The set of a sequence letter of either case. U is T, X is N, and '.' is a gap.
constexpr BaseSet base_set(char letter) {
    return detail::base_sets[static_cast<unsigned char>(letter)];
}

/// How likely IUPAC letters are to match at a random position.
constexpr double chance_of(std::string_view letters) {
    double chance = 1;
    for (const char letter : letters) chance *= size_of(base_set(letter)) / 4.0;
    return chance;
}

std::vector<BaseSet> sets_of(std::string_view letters);

/// Whether a letter is one of ACGTUN, of either case. Sequences are mostly made of these, and words are not.
constexpr bool is_common_base(char letter) {
    return std::string_view("ACGTUN").find(to_upper(letter)) != std::string_view::npos;
}

/// Whether IUPAC letters are their own reverse complement.
bool is_palindrome(std::string_view letters);

/// Keeps case, gaps and X. A sequence with U and no T is RNA, and stays so.
std::string reverse_complement(std::string_view letters);

}  // namespace nucscan
