#pragma once

#include <functional>
#include <string>

#include "nucscan/match/shift_rules.hpp"

namespace nucscan {

/// Boyer-Moore's shifts, but no text position is ever matched twice, so at most 2 n comparisons are made.
///
/// At the right end of each attempt it notes how long a suffix of the pattern matched there. The pattern's
/// own N values say the same of the pattern, and comparing the two lengths replaces comparing the letters.
class ApostolicoGiancarloSearch {
public:
    static constexpr std::string_view name = "apostolico-giancarlo";

    explicit ApostolicoGiancarloSearch(std::string_view pattern)
        : pattern_(pattern), rules_(pattern), suffix_lengths_(suffix_lengths(pattern)) {}

    template <typename Report, typename Equal = std::equal_to<>>
    void search(std::string_view text, Report&& report, Equal equal = {}) const {
        std::vector<std::uint32_t> matched_at(text.size() + 1);
        for (std::size_t start = 0; start + pattern_.size() <= text.size();) {
            std::size_t position = pattern_.size();
            while (position > 0) {
                const std::size_t in_text = matched_at[start + position];
                const std::size_t in_pattern = suffix_lengths_[position];
                if (in_text == 0) {
                    if (!equal(pattern_[position - 1], text[start + position - 1])) break;
                    --position;
                    continue;
                }
                // Both agree with the pattern's suffix as far as the shorter goes. Unless the lengths are
                // equal, just one of them does at the next letter, which is thus a mismatch.
                position -= std::min(in_text, in_pattern);
                if (in_text != in_pattern) break;
            }
            matched_at[start + pattern_.size()] = static_cast<std::uint32_t>(pattern_.size() - position);
            if (position == 0) report(start);
            start += position == 0 ? rules_.good_suffix(0)
                                   : rules_.after_mismatch(position, text[start + position - 1]);
        }
    }

private:
    std::string pattern_;
    ShiftRules rules_;
    std::vector<std::uint32_t> suffix_lengths_;
};

}  // namespace nucscan
