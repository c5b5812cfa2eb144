#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace nucscan {

/// Walks along a text and gives, for each position in turn, how far the text from there agrees with the start
/// of the pattern. It remembers the agreement that reaches furthest right (the Z-box). Inside the box the
/// answer follows from the pattern's own Z values, so no text position is matched twice.
class ZBox {
public:
    template <typename Equal>
    std::size_t agreement(std::string_view pattern, const std::vector<std::uint32_t>& z,
                          std::string_view text, std::size_t position, Equal& equal) {
        std::size_t length = 0;
        if (position < right_) {
            const std::size_t known = z[position - left_];
            length = right_ - position;
            if (known < length) return known;
        }
        const std::size_t limit = std::min(pattern.size(), text.size() - position);
        while (length < limit && equal(pattern[length], text[position + length])) ++length;
        left_ = position;
        right_ = position + length;
        return length;
    }

private:
    std::size_t left_ = 0;
    std::size_t right_ = 0;
};

/// z[i] is the length of the longest prefix of `text` that occurs again at i.
template <typename Equal = std::equal_to<>>
std::vector<std::uint32_t> z_values(std::string_view text, Equal equal = {}) {
    std::vector<std::uint32_t> z(text.size(), static_cast<std::uint32_t>(text.size()));
    ZBox box;
    for (std::size_t i = 1; i < text.size(); ++i) {
        z[i] = static_cast<std::uint32_t>(box.agreement(text, z, text, i, equal));
    }
    return z;
}

/// Exact matching in at most 2 (n + m) comparisons, storing the Z values of the pattern only.
class ZSearch {
public:
    static constexpr std::string_view name = "z";

    template <typename Equal = std::equal_to<>>
    explicit ZSearch(std::string_view pattern, Equal equal = {})
        : pattern_(pattern), z_(z_values(pattern, equal)) {}

    template <typename Report, typename Equal = std::equal_to<>>
    void search(std::string_view text, Report&& report, Equal equal = {}) const {
        ZBox box;
        for (std::size_t start = 0; start + pattern_.size() <= text.size(); ++start) {
            if (box.agreement(pattern_, z_, text, start, equal) == pattern_.size()) report(start);
        }
    }

private:
    std::string pattern_;
    std::vector<std::uint32_t> z_;
};

}  // namespace nucscan
