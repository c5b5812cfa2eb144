#include "nucscan/match/shift_rules.hpp"

#include <utility>

#include "nucscan/match/z.hpp"

namespace nucscan {

std::vector<std::uint32_t> suffix_lengths(std::string_view pattern) {
    std::vector<std::uint32_t> lengths = z_values(std::string(pattern.rbegin(), pattern.rend()));
    lengths.push_back(0);
    std::ranges::reverse(lengths);
    return lengths;
}

std::vector<std::uint32_t> strong_suffix_ends(const std::vector<std::uint32_t>& suffix_lengths) {
    const std::size_t length = suffix_lengths.size() - 1;
    std::vector<std::uint32_t> ends(length + 2);
    for (std::uint32_t j = 1; j < length; ++j) ends[length + 1 - suffix_lengths[j]] = j;
    return ends;
}

std::vector<std::uint32_t> weak_suffix_ends(const std::vector<std::uint32_t>& suffix_lengths) {
    std::vector<std::uint32_t> ends = strong_suffix_ends(suffix_lengths);
    for (std::size_t i = 2; i < ends.size(); ++i) ends[i] = std::max(ends[i - 1], ends[i]);
    return ends;
}

std::array<std::uint32_t, 256> rightmost_positions(std::string_view pattern) {
    std::array<std::uint32_t, 256> positions{};
    for (std::uint32_t i = 1; i <= pattern.size(); ++i)
        positions[static_cast<unsigned char>(pattern[i - 1])] = i;
    return positions;
}

ShiftRules::ShiftRules(std::string_view pattern)
    : rightmost_(rightmost_positions(pattern)),
      previous_equal_(pattern.size() + 1),
      good_suffix_(pattern.size() + 1) {
    const auto length = static_cast<std::uint32_t>(pattern.size());
    std::array<std::uint32_t, 256> latest{};
    for (std::uint32_t i = 1; i <= length; ++i)
        previous_equal_[i] = std::exchange(latest[static_cast<unsigned char>(pattern[i - 1])], i);

    // Where the matched suffix has no other copy, the longest prefix that it ends in is brought under it.
    const std::vector<std::uint32_t> lengths = suffix_lengths(pattern);
    const std::vector<std::uint32_t> copies = strong_suffix_ends(lengths);
    std::uint32_t prefix = 0;
    for (std::uint32_t matched = 0; matched <= length; ++matched) {
        const std::uint32_t position = length - matched;
        if (matched < length && lengths[matched] == matched) prefix = matched;
        good_suffix_[position] = length - (copies[position + 1] > 0 ? copies[position + 1] : prefix);
    }
}

}  // namespace nucscan
