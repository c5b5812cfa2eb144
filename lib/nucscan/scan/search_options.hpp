#pragma once

#include <optional>

#include "nucscan/match/algorithms.hpp"
#include "nucscan/simd/dispatch.hpp"

namespace nucscan {

enum class Strands : std::uint8_t { both, forward, reverse };

struct SearchOptions {
    MatchRules rules{};
    /// Whether insertions and deletions count among the errors.
    bool indels = false;
    /// Makes the patterns peptides, and the errors and the clamp amino acids.
    std::optional<unsigned> genetic_code{};
    Strands strands = Strands::both;
    std::string algorithm = "auto";
    /// Whether a pattern that is its own reverse complement gives one hit where both strands have it.
    bool merge_palindromes = true;
    const simd::Kernels* kernels = &simd::default_kernels();
    /// How many bases each thread will search, roughly. It affects the speed alone.
    double expected_bases = typical_bases;
};

}  // namespace nucscan
