#include <algorithm>
#include <cmath>

#include "nucscan/digest/fragments.hpp"
#include "nucscan/figure/figures.hpp"
#include "nucscan/figure/markup.hpp"
#include "nucscan/figure/svg.hpp"

namespace nucscan {
namespace {

constexpr double height = 420;
constexpr double lane_pitch = 58;
constexpr double band_width = 42;
constexpr std::size_t max_single_lanes = 8;
constexpr std::array<std::uint64_t, 15> ladder{25,   50,   100,  200,  300,   500,   700,  1000,
                                               1500, 2000, 3000, 5000, 10000, 20000, 50000};

struct Lane {
    std::string name;
    std::vector<std::uint64_t> lengths;
};

Lane digest_lane(const MoleculeMap& map, std::string name, const std::function<bool(const Cut&)>& wanted) {
    DigestStep step = map.digest;
    std::erase_if(step.cuts, std::not_fn(wanted));
    Lane lane{std::move(name), {}};
    Fragmenter().take(step, [&](const Fragment& fragment) { lane.lengths.push_back(fragment.length()); });
    return lane;
}

std::vector<Lane> digest_lanes(const MoleculeMap& map) {
    std::vector<Lane> lanes;
    for (std::size_t i = 0; i < map.enzymes.size() && map.enzymes.size() <= max_single_lanes; ++i) {
        lanes.push_back(
            digest_lane(map, map.enzymes[i].name, [i](const Cut& cut) { return cut.enzyme == i; }));
    }
    if (map.enzymes.size() != 1) {
        lanes.push_back(digest_lane(map, map.enzymes.empty() ? "Uncut" : "All together",
                                    [](const Cut&) { return true; }));
    }
    return lanes;
}

/// Bands that run together are one. Its brightness follows its share of the DNA, as with a stain.
void draw_bands(Svg& svg, const Lane& lane, double x, bool is_ladder,
                const std::function<double(std::uint64_t)>& depth) {
    std::map<long, std::vector<std::uint64_t>> bands;
    for (const std::uint64_t length : lane.lengths) bands[std::lround(depth(length))].push_back(length);
    const auto mass = [](const std::vector<std::uint64_t>& lengths) {
        return static_cast<double>(lengths.size()) * static_cast<double>(lengths.front());
    };
    double heaviest = 0;
    for (const auto& [y, lengths] : bands) heaviest = std::max(heaviest, mass(lengths));
    for (const auto& [y, lengths] : bands) {
        const int grey = is_ladder ? 200 : static_cast<int>(95 + 160 * std::sqrt(mass(lengths) / heaviest));
        svg.box({x - band_width / 2, static_cast<double>(y) - 1.5}, {band_width, 3},
                concat("rgb(", grey, ',', grey, ',', grey, ')'),
                concat(lengths.size() > 1 ? concat(lengths.size(), " fragments near ") : "",
                       with_commas(lengths.front()), " bp"));
    }
}

}  // namespace

std::string draw_gel(const MoleculeMap& map) {
    std::vector<Lane> lanes = digest_lanes(map);
    std::uint64_t shortest = 500;
    std::uint64_t longest = 1000;
    for (const Lane& lane : lanes) {
        shortest = std::min(shortest, std::ranges::min(lane.lengths));
        longest = std::max(longest, std::ranges::max(lane.lengths));
    }
    // The ladder reaches one rung past the fragments. What lies beyond all rungs stays at the edge.
    const auto* const first = std::ranges::upper_bound(ladder.begin() + 1, ladder.end(), shortest) - 1;
    const auto* const last = std::ranges::lower_bound(ladder.begin(), ladder.end() - 1, longest);
    const auto depth = [=](std::uint64_t length) {
        const double share = std::log(static_cast<double>(*last) / static_cast<double>(length)) /
                             std::log(static_cast<double>(*last) / static_cast<double>(*first));
        return std::clamp(40 + (height - 66) * share, 26.0, height - 10);
    };
    lanes.insert(lanes.begin(), {"Ladder", {first, last + 1}});

    Svg svg;
    svg.box({0, 0}, {lane_pitch * static_cast<double>(lanes.size()) + 12, height}, "#1d2025");
    for (std::size_t i = 0; i < lanes.size(); ++i) {
        const double x = 6 + lane_pitch * (static_cast<double>(i) + 0.5);
        svg.text({x, -8}, Anchor::start, shortened(lanes[i].name, 24), {}, {}, true);
        svg.box({x - band_width / 2, 9}, {band_width, 5}, "#07080a");
        draw_bands(svg, lanes[i], x, i == 0, depth);
    }
    for (const std::uint64_t rung : lanes[0].lengths)
        svg.text({-6, depth(rung)}, Anchor::end, with_commas(rung), {11, "#555555"});
    svg.text({-6, 11}, Anchor::end, "bp", {11, "#555555"});
    return svg.finish("Virtual gel");
}

}  // namespace nucscan
