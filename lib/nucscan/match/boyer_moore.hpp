#pragma once

#include <functional>
#include <string>

#include "nucscan/match/shift_rules.hpp"

namespace nucscan {

/// Compares from the right, and on a mismatch moves on by the larger of two shifts. It reads only part of a
/// random text, and with Galil's rule it is linear on any.
class BoyerMooreSearch {
public:
    static constexpr std::string_view name = "boyer-moore";

    explicit BoyerMooreSearch(std::string_view pattern) : pattern_(pattern), rules_(pattern) {}

    template <typename Report, typename Equal = std::equal_to<>>
    void search(std::string_view text, Report&& report, Equal equal = {}) const {
        // Galil's rule: after a match and a shift by the period, so many letters at the left match already.
        std::size_t known = 0;
        for (std::size_t start = 0; start + pattern_.size() <= text.size();) {
            std::size_t position = pattern_.size();
            while (position > known && equal(pattern_[position - 1], text[start + position - 1])) --position;
            if (position == known) {
                report(start);
                start += rules_.good_suffix(0);
                known = pattern_.size() - rules_.good_suffix(0);
            } else {
                start += rules_.after_mismatch(position, text[start + position - 1]);
                known = 0;
            }
        }
    }

private:
    std::string pattern_;
    ShiftRules rules_;
};

}  // namespace nucscan
