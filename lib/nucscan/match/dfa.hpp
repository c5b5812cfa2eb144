#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

namespace nucscan {

/// Real-time KMP over 2-bit codes: a table holds the next state for every state and base, so each base of the
/// text takes exactly one step. The state is the number of pattern letters matched.
class DfaSearch {
public:
    static constexpr std::string_view name = "dfa";

    explicit DfaSearch(std::string_view pattern) : next_(pattern.size() + 1) {
        // `fallback` is the state after reading the pattern so far without its first letter. On a wrong base,
        // a state behaves as that one does.
        std::uint32_t fallback = 0;
        for (std::size_t state = 0; state < pattern.size(); ++state) {
            const auto code = static_cast<unsigned char>(pattern[state]);
            next_[state] = next_[fallback];
            fallback = next_[fallback][code];
            next_[state][code] = static_cast<std::uint32_t>(state + 1);
        }
        next_.back() = next_[fallback];
    }

    /// Each letter of the text passes through `read`.
    template <typename Report, typename Read = std::identity>
    void search(std::string_view text, Report&& report, Read read = {}) const {
        const std::size_t length = next_.size() - 1;
        std::size_t state = 0;
        for (std::size_t i = 0; i < text.size(); ++i) {
            state = next_[state][static_cast<unsigned char>(read(text[i]))];
            if (state == length) report(i + 1 - length);
        }
    }

private:
    std::vector<std::array<std::uint32_t, 4>> next_;
};

}  // namespace nucscan
