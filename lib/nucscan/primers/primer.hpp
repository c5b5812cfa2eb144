#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace nucscan {

struct LengthLimits {
    std::uint64_t min;
    std::uint64_t max;

    bool operator==(const LengthLimits&) const = default;
};

struct Primer {
    std::string name;
    /// 5' to 3', in upper-case IUPAC letters.
    std::string sequence;
    std::string pool{};
    /// Of the products of its pair.
    std::optional<LengthLimits> lengths{};

    bool operator==(const Primer&) const = default;
};

constexpr std::size_t max_patterns = 10'000'000;
constexpr std::size_t max_total_pattern_length = 1'000'000'000;
constexpr std::size_t max_exact_pattern_length = 100'000'000;
constexpr std::size_t max_inexact_pattern_length = 10'000;

}  // namespace nucscan
