#include <algorithm>

#include "nucscan/figure/figures.hpp"
#include "nucscan/figure/layout.hpp"
#include "nucscan/figure/markup.hpp"

// The backbone runs from (0, 0) to the right. Cuts stand above it; the ruler and the features lie below.

namespace nucscan {
namespace {

constexpr double backbone = 960;
constexpr std::size_t max_cut_labels = 70;

/// Each label is a flag on a pole, flying to the right. It must be above every pole that it reaches over, so
/// no line crosses any text. Returns the tier of each.
std::vector<int> flag_tiers(const std::vector<Label>& labels) {
    std::vector<int> tiers(labels.size());
    for (std::size_t i = labels.size(); i-- > 0;) {
        for (std::size_t j = i + 1;
             j < labels.size() && labels[j].along < labels[i].along + labels[i].width() + 6; ++j) {
            tiers[i] = std::max(tiers[i], tiers[j] + 1);
        }
    }
    return tiers;
}

/// Returns the height that the labels reach.
double draw_cut_labels(Svg& svg, const std::vector<Label>& labels) {
    constexpr int max_tiers = 16;
    const std::vector<int> tiers = flag_tiers(labels);
    double top = -10;
    if (std::ranges::all_of(tiers, [](int tier) { return tier < max_tiers; })) {
        for (std::size_t i = 0; i < labels.size(); ++i) {
            const Point at{labels[i].along, -22 - label_spacing * tiers[i]};
            svg.line({{at.x, 0}, {at.x, at.y - 5}}, leader_colour, 0.7);
            svg.text({at.x + 3, at.y}, Anchor::start, labels[i].text, labels[i].style, labels[i].detail);
            top = std::min(top, at.y);
        }
        return top;
    }
    // Too many for that, so they stand upright, side by side.
    std::vector<double> places(labels.size());
    std::ranges::transform(labels, places.begin(), &Label::along);
    places = spread_out(places, label_spacing);
    for (std::size_t i = 0; i < labels.size(); ++i) {
        svg.line({{labels[i].along, 0}, {labels[i].along, -12}, {places[i], -56}, {places[i], -62}},
                 leader_colour, 0.6);
        svg.text({places[i], -66}, Anchor::start, labels[i].text, labels[i].style, labels[i].detail, true);
        top = std::min(top, -66 - labels[i].width());
    }
    return top;
}

}  // namespace

std::string draw_line(const MoleculeMap& map) {
    const double scale = backbone / static_cast<double>(map.length());
    std::vector<std::string> notes = map.notes;
    const CutMarks cuts = mark_cuts(map, scale, max_cut_labels, notes);

    Svg svg;
    const double top = draw_cut_labels(svg, cuts.labels);
    svg.text({0, top - 52}, Anchor::start, shortened(map.title, 60), {20, ink, true});
    svg.text({0, top - 30}, Anchor::start, with_commas(map.length()) + " bp", {13, ink},
             map.description.empty() ? "" : " \u00B7 " + shortened(map.description, 110));
    svg.line({{0, 0}, {backbone, 0}}, ink, 2.2);
    for (const double along : cuts.ticks)
        svg.line({{along, 0}, {along, -7}}, ink, cuts.ticks.size() > 200 ? 0.4 : 1);

    const std::uint64_t step = ruler_step(map.length());
    for (std::uint64_t position = 0; position <= map.length(); position += step) {
        const double x = static_cast<double>(position) * scale;
        svg.line({{x, 1}, {x, 6}}, "#8a8a8a", 0.9);
        svg.text({x, 15}, Anchor::middle, ruler_text(position, step), {10, "#666666"});
    }

    const auto placed = place_annotations(map, {scale, 10, 80, true}, notes);
    const double lane_height = std::ranges::any_of(placed, &PlacedAnnotation::has_label) ? 35 : 17;
    for (const PlacedAnnotation& entry : placed) {
        const double y = 38 + lane_height * static_cast<double>(entry.lane);
        draw_annotation(svg, *entry.annotation, scale, [y](double along, double across) {
            return Point{along, y + across};
        });
        const Label label = label_of(*entry.annotation, scale);
        if (entry.has_label) svg.text({label.along, y + 16}, Anchor::middle, label.text, label.style);
    }
    svg.caption(notes);
    return svg.finish(map.title);
}

}  // namespace nucscan
