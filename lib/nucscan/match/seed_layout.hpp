#pragma once

#include <span>
#include <vector>

#include "nucscan/match/query_set.hpp"

// Which seeds stand for a query.
//
// The query is cut in sections, and each gets an allowance e such that the sum of all (e + 1) exceeds K. A
// hit with K errors then keeps to the allowance in some section. One window of each section is indexed, with
// all its spellings within the allowance. The text is probed at every stride-th base only, so a window holds
// `stride` seeds in a row, one of which meets a probe. Where a window ends before its seed does, any bases
// may follow.

namespace nucscan {

struct SeedShape {
    unsigned length;
    unsigned stride;

    [[nodiscard]] std::size_t span() const { return length + stride - 1; }
};

struct SeedWindow {
    Range letters;
    unsigned errors;
};

struct SeedLayout {
    std::vector<SeedWindow> windows;
    /// How many seeds that makes; infinite if the query is too short for the shape.
    double seeds;
};

struct Seed {
    std::uint32_t key;  // see simd::SeedFilter
    QueryId query;
    std::uint32_t offset;  // in the query
};

/// The layout with the fewest seeds.
SeedLayout lay_out_seeds(std::span<const BaseSet> letters, const MatchRules& rules, SeedShape shape);

void add_seeds(const QuerySet& queries, QueryId query, const SeedLayout& layout, SeedShape shape,
               std::vector<Seed>& seeds);

}  // namespace nucscan
