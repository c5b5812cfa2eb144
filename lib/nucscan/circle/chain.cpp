#include "nucscan/circle/chain.hpp"

#include <algorithm>

#include "nucscan/circle/aligner.hpp"

namespace nucscan {
namespace {

constexpr std::size_t max_cells = 20'000'000'000;

bool is_in_step(SharedKmer a, SharedKmer b) {
    return a.reference + b.query == b.reference + a.query;
}

std::size_t difference(std::size_t a, std::size_t b) {
    return std::max(a, b) - std::min(a, b);
}

/// The longest increasing subsequence, by patience sorting.
std::vector<SharedKmer> longest_chain(std::span<const SharedKmer> anchors) {
    std::vector<std::size_t> tails;
    std::vector<std::size_t> previous(anchors.size());
    for (std::size_t i = 0; i < anchors.size(); ++i) {
        const auto place = std::ranges::lower_bound(
            tails, anchors[i].reference, {}, [&](std::size_t tail) { return anchors[tail].reference; });
        if (place != tails.begin()) previous[i] = *std::prev(place);
        (place == tails.end() ? tails.emplace_back() : *place) = i;
    }
    std::vector<SharedKmer> chain(tails.size());
    for (std::size_t i = chain.size(), index = tails.empty() ? 0 : tails.back(); i-- > 0;
         index = previous[index])
        chain[i] = anchors[index];
    return chain;
}

}  // namespace

bool is_affordable(std::size_t length, std::size_t edits) {
    return length * std::min(length, edits) <= max_cells;
}

SharedKmer choose_pivot(std::span<const SharedKmer> anchors, std::size_t query_length) {
    SharedKmer best = anchors.front();
    std::size_t best_score = 0;
    for (std::size_t begin = 0, end = 0; begin < anchors.size(); begin = end) {
        while (end < anchors.size() && is_in_step(anchors[begin], anchors[end])) ++end;
        const SharedKmer middle = anchors[(begin + end) / 2];
        const std::size_t score =
            (end - begin) * std::min({middle.query, query_length - middle.query, std::size_t{500}});
        if (score > best_score) {
            best_score = score;
            best = middle;
        }
    }
    return best;
}

std::vector<SharedKmer> waypoints(std::span<const SharedKmer> anchors, SharedKmer end) {
    // Few waypoints leave the aligner free, and one whose neighbours are in step with it is no chance match.
    constexpr std::size_t spacing = 1000;
    const std::vector<SharedKmer> chain = longest_chain(anchors);
    std::vector<SharedKmer> points{{0, 0}};
    for (std::size_t i = 1; i + 1 < chain.size(); ++i) {
        if (chain[i].query >= points.back().query + spacing && is_in_step(chain[i - 1], chain[i]) &&
            is_in_step(chain[i], chain[i + 1])) {
            points.push_back(chain[i]);
        }
    }
    points.push_back(end);
    return points;
}

std::optional<std::size_t> edits_along(std::string_view query, std::string_view reference,
                                       std::span<const SharedKmer> waypoints, std::size_t most) {
    const auto stretches = [&](std::size_t i) {
        const SharedKmer from = waypoints[i - 1];
        return std::pair(query.substr(from.query, waypoints[i].query - from.query),
                         reference.substr(from.reference, waypoints[i].reference - from.reference));
    };
    // Differences in length are edits for certain, which often settles it without any alignment.
    std::size_t edits = 0;
    for (std::size_t i = 1; i < waypoints.size(); ++i)
        edits += difference(stretches(i).first.size(), stretches(i).second.size());
    for (std::size_t i = 1; i < waypoints.size() && edits <= most; ++i) {
        const auto [a, b] = stretches(i);
        const std::size_t longer = std::max(a.size(), b.size());
        edits -= difference(a.size(), b.size());
        // What would take too long to align counts as wholly different.
        edits += edit_distance(a, b, std::min(most - edits, max_cells / (longer + 1)))
                     .value_or(std::max(longer, std::size_t{1}));
    }
    return edits <= most ? std::optional(edits) : std::nullopt;
}

}  // namespace nucscan
