#include "nucscan/match/planner.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <utility>

#include "nucscan/match/plane_matcher.hpp"

// All costs are nanoseconds per base of random text. They only have to rank the choices.

namespace nucscan {
namespace {

constexpr double candidate_cost = 22;
constexpr double seed_build_cost = 40;  // once
constexpr double most_seeds = 2e8;
constexpr double most_seeds_of_a_query = 2e5;
constexpr double never = std::numeric_limits<double>::infinity();

/// A query that stands for `weight` similar ones.
struct Sample {
    std::vector<BaseSet> letters;
    double weight;
    double length;
    double plane_cost;
};

struct Choice {
    SeedShape shape;
    double seeds;
};

class Planner {
public:
    Planner(const QuerySet& queries, const simd::Kernels& kernels, double expected_bases)
        : queries_(queries),
          kernels_(kernels),
          build_cost_(seed_build_cost / std::max(expected_bases, 1e5)) {}

    /// Takes the best group out of `remaining`.
    EngineGroup next_group(std::vector<QueryId>& remaining) const {
        const std::vector<Sample> samples = sample(remaining);
        double planes = 0;
        for (const Sample& entry : samples) planes += entry.weight * entry.plane_cost;
        const double automaton = automaton_cost(samples);
        if (const auto choice = best_shape(samples, std::min(planes, automaton))) {
            EngineGroup group = take_seeded(remaining, *choice);
            if (!group.ids.empty()) return group;
        }
        return {automaton < planes ? Engine::aho_corasick : Engine::planes, std::exchange(remaining, {}), {}};
    }

private:
    /// Plain queries of one length cost the same. The degenerate ones are represented by a few.
    [[nodiscard]] std::vector<Sample> sample(const std::vector<QueryId>& ids) const {
        constexpr std::size_t degenerate_samples = 24;
        std::map<std::size_t, std::pair<QueryId, std::size_t>> plain;
        std::vector<QueryId> degenerate;
        for (const QueryId query : ids) {
            const std::size_t length = queries_.length(query);
            if (queries_.is_plain(query)) {
                ++plain.try_emplace(length <= 64 ? length : std::bit_floor(length), query, 0)
                      .first->second.second;
            } else {
                degenerate.push_back(query);
            }
        }
        std::vector<Sample> samples;
        const auto add = [&](QueryId query, double weight) {
            std::vector<BaseSet> letters = queries_.letters(query);
            const double cost = plane_cost(letters);
            samples.push_back(
                {std::move(letters), weight, static_cast<double>(queries_.length(query)), cost});
        };
        for (const auto& [length, kind] : plain) add(kind.first, static_cast<double>(kind.second));
        const std::size_t count = std::min(degenerate.size(), degenerate_samples);
        for (std::size_t i = 0; i < count; ++i) {
            add(degenerate[i * degenerate.size() / count],
                static_cast<double>(degenerate.size()) / static_cast<double>(count));
        }
        return samples;
    }

    [[nodiscard]] double seed_cost(const SeedLayout& layout, SeedShape shape) const {
        if (layout.seeds > most_seeds_of_a_query) return never;
        const double chance = std::ldexp(1.0, -2 * static_cast<int>(shape.length));
        return layout.seeds * (chance * candidate_cost / shape.stride + build_cost_);
    }

    [[nodiscard]] double plane_cost(std::span<const BaseSet> letters) const {
        return PlaneMatcher::cost(letters, queries_.rules().max_errors, kernels_);
    }

    [[nodiscard]] double automaton_cost(const std::vector<Sample>& samples) const {
        if (queries_.rules().max_errors > 0) return never;
        double states = 0;
        double matches = 0;
        for (const Sample& entry : samples) {
            double spellings = 1;
            for (const BaseSet letter : entry.letters) spellings *= size_of(letter);
            // Such a query would be sought by a short piece, and be verified all over the text.
            if (spellings > 4096) return never;
            states += entry.weight * entry.length * std::min(spellings, 64.0);
            matches += entry.weight * spellings * std::pow(0.25, entry.length);
        }
        if (states > 1e7) return never;
        return 2 * states * build_cost_ + (states < 5e3 ? 1.0 : states < 1e5 ? 1.5 : 6) + 10 * matches;
    }

    [[nodiscard]] std::optional<Choice> best_shape(const std::vector<Sample>& samples, double to_beat) const {
        std::optional<Choice> best;
        for (const unsigned stride : {15U, 12U, 10U, 8U, 7U, 6U, 5U, 4U, 3U, 2U, 1U}) {
            for (unsigned length = simd::max_seed_length; length >= 4; --length) {
                const SeedShape shape{length, stride};
                if (SeedIndex::probe_cost(0, shape, kernels_) >= to_beat) return best;
                double cost = 0;
                double seeds = 0;
                for (const Sample& entry : samples) {
                    if (cost + SeedIndex::probe_cost(seeds, shape, kernels_) >= to_beat) break;
                    const SeedLayout layout = lay_out_seeds(entry.letters, queries_.rules(), shape);
                    const double own = seed_cost(layout, shape);
                    cost += entry.weight * std::min(own, entry.plane_cost);
                    if (own < entry.plane_cost) seeds += entry.weight * layout.seeds;
                }
                if (seeds > most_seeds) continue;
                cost += SeedIndex::probe_cost(seeds, shape, kernels_);
                if (cost < to_beat) {
                    to_beat = cost;
                    best = {shape, seeds};
                }
            }
        }
        return best;
    }

    /// The layout of a query, if its seeds cost less than its planes would.
    [[nodiscard]] std::optional<SeedLayout> useful_layout(QueryId query, SeedShape shape) const {
        const std::vector<BaseSet> letters = queries_.letters(query);
        SeedLayout layout = lay_out_seeds(letters, queries_.rules(), shape);
        if (seed_cost(layout, shape) >= plane_cost(letters)) return std::nullopt;
        return layout;
    }

    EngineGroup take_seeded(std::vector<QueryId>& remaining, const Choice& choice) const {
        const SeedShape shape = choice.shape;
        std::map<std::size_t, std::optional<SeedLayout>> by_length;
        std::vector<Seed> seeds;
        seeds.reserve(static_cast<std::size_t>(1.1 * choice.seeds));
        EngineGroup group{Engine::seeds, {}, {}};
        for (const QueryId query : std::exchange(remaining, {})) {
            // Entry 0, which no length has, holds the latest degenerate query's layout.
            const std::size_t kind = queries_.is_plain(query) ? queries_.length(query) : 0;
            const auto [entry, is_new] = by_length.try_emplace(kind);
            std::optional<SeedLayout>& layout = entry->second;
            if (is_new || kind == 0) layout = useful_layout(query, shape);
            if (layout) add_seeds(queries_, query, *layout, shape, seeds);
            (layout ? group.ids : remaining).push_back(query);
        }
        group.index.emplace(seeds, shape, kernels_);
        return group;
    }

    const QuerySet& queries_;
    const simd::Kernels& kernels_;
    double build_cost_;
};

}  // namespace

std::vector<EngineGroup> plan_engines(const QuerySet& queries, const simd::Kernels& kernels,
                                      double expected_bases) {
    const Planner planner(queries, kernels, expected_bases);
    std::vector<EngineGroup> groups;
    for (std::vector<QueryId> remaining = queries.all(); !remaining.empty();) {
        groups.push_back(planner.next_group(remaining));
    }
    return groups;
}

}  // namespace nucscan
