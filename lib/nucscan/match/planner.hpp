#pragma once

#include <optional>

#include "nucscan/match/seed_index.hpp"

namespace nucscan {

enum class Engine : std::uint8_t { planes, seeds, aho_corasick };

/// Queries that one engine searches together.
struct EngineGroup {
    Engine engine;
    std::vector<QueryId> ids;
    std::optional<SeedIndex> index;  // for Engine::seeds
};

/// Divides the queries among the engines so that the estimated time is least. A query that would slow a
/// group, being short or very degenerate, is left for another. A large index pays only over many bases.
std::vector<EngineGroup> plan_engines(const QuerySet& queries, const simd::Kernels& kernels,
                                      double expected_bases);

}  // namespace nucscan
