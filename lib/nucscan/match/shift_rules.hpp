#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

// How far a pattern that is compared from right to left may move on. Positions in these tables count from 1,
// as in the literature, and 0 means none.

namespace nucscan {

/// N: entry j is the length of the longest suffix of the first j letters that is also a suffix of the
/// pattern. These are the Z values of the reversed pattern.
std::vector<std::uint32_t> suffix_lengths(std::string_view pattern);

/// L': entry i is where the last other copy of the suffix from i ends, among those that follow another
/// letter.
std::vector<std::uint32_t> strong_suffix_ends(const std::vector<std::uint32_t>& suffix_lengths);

/// L: the same without the condition on the letter before.
std::vector<std::uint32_t> weak_suffix_ends(const std::vector<std::uint32_t>& suffix_lengths);

/// R: the last position of each byte.
std::array<std::uint32_t, 256> rightmost_positions(std::string_view pattern);

class ShiftRules {
public:
    explicit ShiftRules(std::string_view pattern);

    /// The extended bad-character rule: brings the nearest `seen` to the left of the mismatch under it.
    [[nodiscard]] std::size_t bad_character(std::size_t position, char seen) const {
        // The walk passes only letters that have just been compared, so it at most doubles the work.
        std::size_t nearest = rightmost_[static_cast<unsigned char>(seen)];
        while (nearest >= position) nearest = previous_equal_[nearest];
        return position - nearest;
    }

    /// The strong good-suffix rule. Position 0 stands for a whole match, and gives the pattern's period.
    [[nodiscard]] std::size_t good_suffix(std::size_t position) const { return good_suffix_[position]; }

    [[nodiscard]] std::size_t after_mismatch(std::size_t position, char seen) const {
        return std::max(bad_character(position, seen), good_suffix(position));
    }

private:
    std::array<std::uint32_t, 256> rightmost_;
    std::vector<std::uint32_t> previous_equal_;
    std::vector<std::uint32_t> good_suffix_;
};

}  // namespace nucscan
