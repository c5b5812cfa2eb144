#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace nucscan {

/// Reads each window of 2-bit codes as a number, updates it in constant time, and compares numbers.
///
/// In base 4, up to 32 codes fit a word, so equal numbers are equal strings. A longer window is read in a
/// large odd base, modulo 2^64. That is a hash, so the letters are then compared as well.
class RabinKarpSearch {
public:
    static constexpr std::string_view name = "rabin-karp";

    explicit RabinKarpSearch(std::string_view pattern)
        : pattern_(pattern), base_(is_exact() ? 4 : 0x9E3779B97F4A7C15) {
        for (const char code : pattern) {
            value_ = value_ * base_ + static_cast<unsigned char>(code);
            leaving_weight_ *= base_;
        }
    }

    [[nodiscard]] std::uint64_t value() const { return value_; }

    template <typename Report>
    void search(std::string_view text, Report&& report) const {
        const std::size_t length = pattern_.size();
        std::uint64_t window = 0;
        for (std::size_t end = 1; end <= text.size(); ++end) {
            window = window * base_ + static_cast<unsigned char>(text[end - 1]);
            if (end > length) window -= leaving_weight_ * static_cast<unsigned char>(text[end - length - 1]);
            if (window == value_ && end >= length &&
                (is_exact() || text.substr(end - length, length) == pattern_))
                report(end - length);
        }
    }

private:
    [[nodiscard]] bool is_exact() const { return pattern_.size() <= 32; }

    std::string pattern_;
    std::uint64_t base_;
    std::uint64_t value_ = 0;
    std::uint64_t leaving_weight_ = 1;  // base ^ length
};

}  // namespace nucscan
