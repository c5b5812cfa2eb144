#include "nucscan/circle/similarity.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "nucscan/circle/aligner.hpp"
#include "nucscan/circle/chain.hpp"
#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {
namespace {

/// Edits, then offset.
using Fit = std::pair<std::size_t, std::size_t>;

/// Entry x is the edit distance between `a` and the first x letters of `b`.
std::vector<std::size_t> distances_to_prefixes(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t x = 1; x <= b.size(); ++x) {
            diagonal = std::exchange(
                row[x], std::min({row[x] + 1, row[x - 1] + 1, diagonal + (letter == b[x - 1] ? 0 : 1)}));
        }
    }
    return row;
}

std::string backwards(std::string_view letters) {
    return {letters.rbegin(), letters.rend()};
}

/// All positions of the reference that `position` of the query can face in a best alignment.
std::vector<std::size_t> facing_positions(std::string_view query, std::string_view reference,
                                          std::span<const SharedKmer> points, std::size_t position,
                                          std::size_t edits) {
    constexpr std::size_t margin = 100;
    const Range near{position - std::min(position, margin), std::min(query.size(), position + margin)};
    const SharedKmer from = *std::prev(
        std::ranges::upper_bound(points.first(points.size() - 1), near.begin, {}, &SharedKmer::query));
    const SharedKmer to = *std::ranges::lower_bound(points.subspan(1), near.end, {}, &SharedKmer::query);
    const std::string_view query_part = query.substr(from.query, to.query - from.query);
    const std::string_view reference_part = reference.substr(from.reference, to.reference - from.reference);
    if (!is_affordable(std::max(query_part.size(), reference_part.size()), edits)) {
        return {std::min(to.reference, from.reference + position - from.query)};
    }
    // One alignment narrows it to a window, which is small enough to try every place in.
    const std::vector<std::size_t> path = aligned_positions(query_part, reference_part);
    const std::size_t begin = path[near.begin - from.query];
    const std::string_view window = reference_part.substr(begin, path[near.end - from.query] - begin);
    std::vector<std::size_t> cost =
        distances_to_prefixes(query.substr(near.begin, position - near.begin), window);
    const auto rest =
        distances_to_prefixes(backwards(query.substr(position, near.end - position)), backwards(window));
    std::transform(cost.begin(), cost.end(), rest.rbegin(), cost.begin(), std::plus());
    const std::size_t least = std::ranges::min(cost);
    std::vector<std::size_t> positions;
    for (std::size_t x = 0; x < cost.size(); ++x) {
        if (cost[x] == least) positions.push_back(from.reference + begin + x);
    }
    return positions;
}

/// Both circles are opened at a shared anchor, so that an edit at the query's start is like any other.
std::optional<Fit> fit_by_anchors(std::string_view query, std::string_view reference,
                                  std::vector<SharedKmer> anchors, std::size_t most) {
    const SharedKmer pivot = choose_pivot(anchors, query.size());
    for (SharedKmer& anchor : anchors) {
        anchor = {(anchor.query + query.size() - pivot.query) % query.size(),
                  (anchor.reference + reference.size() - pivot.reference) % reference.size()};
    }
    std::rotate(anchors.begin(), std::ranges::min_element(anchors, {}, &SharedKmer::query), anchors.end());
    const std::string opened_query = rotated_left(query, pivot.query);
    const std::string opened_reference = rotated_left(reference, pivot.reference);
    const std::vector<SharedKmer> points = waypoints(anchors, {query.size(), reference.size()});
    const std::optional<std::size_t> edits = edits_along(opened_query, opened_reference, points, most);
    if (!edits) return std::nullopt;

    std::size_t offset = reference.size();
    for (const std::size_t x :
         facing_positions(opened_query, opened_reference, points, query.size() - pivot.query, *edits)) {
        offset = std::min(offset, (x + pivot.reference) % reference.size());
    }
    return Fit{*edits, offset};
}

/// For molecules too short or too repetitive to have anchors: tries the offsets near where the query's start
/// fits.
std::optional<Fit> fit_by_trial(std::string_view query, std::string_view reference, std::size_t most) {
    constexpr std::size_t try_all_below = 200;
    std::set<std::size_t> offsets;
    if (reference.size() < try_all_below) {
        for (std::size_t offset = 0; offset < std::max<std::size_t>(1, reference.size()); ++offset)
            offsets.insert(offset);
    } else {
        const std::string_view opening = query.substr(0, 5000);
        const std::size_t slack = std::min<std::size_t>(most, 8);
        for (const std::size_t start :
             best_starts(opening, concat(reference, reference.substr(0, opening.size())), most)) {
            for (std::size_t i = 0; i <= 2 * slack; ++i)
                offsets.insert((start + reference.size() + i - slack) % reference.size());
        }
    }
    std::optional<Fit> best;
    const std::array<SharedKmer, 2> ends{{{0, 0}, {query.size(), reference.size()}}};
    for (const std::size_t offset : offsets) {
        const auto edits =
            edits_along(query, rotated_left(reference, offset), ends, best ? best->first : most);
        if (edits && (!best || *edits < best->first)) best = {*edits, offset};
    }
    return best;
}

std::optional<Fit> fit(std::string_view query, std::string_view reference,
                       const std::vector<SharedKmer>& anchors, bool circular, std::size_t most) {
    std::optional<Fit> found;
    if (!circular) {
        const auto edits =
            edits_along(query, reference, waypoints(anchors, {query.size(), reference.size()}), most);
        if (edits) found = {*edits, 0};
    } else if (anchors.size() < 8 || reference.size() < 200) {
        return fit_by_trial(query, reference, most);
    } else {
        found = fit_by_anchors(query, reference, anchors, most);
    }
    // Up to the size of large plasmids it costs little to drop the waypoints, and have the least count.
    if (found && query.size() * (found->first + 128) < 200'000'000) {
        found->first =
            edit_distance(query, rotated_left(reference, found->second), found->first).value_or(found->first);
    }
    return found;
}

}  // namespace

std::optional<CircleMatch> match_exactly(std::string_view query, std::string_view reference, bool circular) {
    const auto find = [&](std::string_view strand) {
        return circular          ? find_rotation(strand, query)
               : strand == query ? std::optional<std::size_t>(0)
                                 : std::nullopt;
    };
    if (const auto offset = find(reference)) return CircleMatch{0, {false, *offset}};
    if (const auto offset = find(reverse_complement(reference))) return CircleMatch{0, {true, *offset}};
    return std::nullopt;
}

std::optional<CircleMatch> match_closely(SketchedLetters query, SketchedLetters reference, bool circular,
                                         std::size_t most) {
    const std::array anchors{shared_kmers(query.sketch, reference.sketch, false),
                             shared_kmers(query.sketch, reference.sketch, true)};
    std::optional<CircleMatch> best;
    for (const bool reverse : {false, true}) {
        const std::vector<SharedKmer>& own = anchors[reverse ? 1 : 0];
        if (anchors[reverse ? 0 : 1].size() > 4 * own.size() + 32) continue;
        const std::string other_strand = reverse ? reverse_complement(reference.letters) : "";
        const auto found = fit(query.letters, reverse ? other_strand : reference.letters, own, circular,
                               best ? best->edits : most);
        if (found && (!best || found->first < best->edits)) best = {found->first, {reverse, found->second}};
    }
    return best;
}

}  // namespace nucscan
