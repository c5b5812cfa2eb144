#pragma once

#include "nucscan/match/z.hpp"

namespace nucscan {

/// sp': entry i is the length of the longest proper suffix of pattern[0..i] that is also a prefix, and is
/// followed by a different letter there. It comes from the leftmost Z-box that ends at i.
inline std::vector<std::uint32_t> strong_failure_table(std::string_view pattern) {
    const std::vector<std::uint32_t> z = z_values(pattern);
    std::vector<std::uint32_t> table(pattern.size());
    for (std::size_t start = pattern.size(); start-- > 1;) {
        if (z[start] > 0) table[start + z[start] - 1] = z[start];
    }
    return table;
}

/// sp: the same without the condition on the next letter.
inline std::vector<std::uint32_t> failure_table(std::string_view pattern) {
    std::vector<std::uint32_t> table = strong_failure_table(pattern);
    for (std::size_t i = table.size(); i-- > 1;) {
        if (table[i] > table[i - 1] + 1) table[i - 1] = table[i] - 1;
    }
    return table;
}

/// Knuth-Morris-Pratt: exact matching in at most 2 n comparisons, never stepping back in the text.
class KmpSearch {
public:
    static constexpr std::string_view name = "kmp";

    explicit KmpSearch(std::string_view pattern)
        : pattern_(pattern), failure_(strong_failure_table(pattern)) {}

    /// Given how much of the pattern matched before `letter`, how much matches after it.
    template <typename Equal = std::equal_to<>>
    [[nodiscard]] std::size_t advance(std::size_t matched, char letter, Equal equal = {}) const {
        if (matched == pattern_.size()) matched = failure_[matched - 1];
        while (!equal(pattern_[matched], letter)) {
            if (matched == 0) return 0;
            matched = failure_[matched - 1];
        }
        return matched + 1;
    }

    template <typename Report, typename Equal = std::equal_to<>>
    void search(std::string_view text, Report&& report, Equal equal = {}) const {
        std::size_t matched = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            matched = advance(matched, text[i], equal);
            if (matched == pattern_.size()) report(i + 1 - matched);
        }
    }

private:
    std::string pattern_;
    std::vector<std::uint32_t> failure_;
};

}  // namespace nucscan
