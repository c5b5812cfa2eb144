#include <algorithm>
#include <cmath>
#include <numbers>

#include "nucscan/figure/figures.hpp"
#include "nucscan/figure/layout.hpp"
#include "nucscan/figure/markup.hpp"

// The centre of the ring is (0, 0). Angles run clockwise from the top.

namespace nucscan {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double radius = 240;
constexpr double lane_width = 17;
constexpr std::size_t max_labels = 100;

Point polar(double angle, double distance) {
    return {distance * std::sin(angle), -distance * std::cos(angle)};
}

double lane_radius(std::size_t lane) {
    return radius - 15 - lane_width * static_cast<double>(lane);
}

struct RingLabel {
    Label label;
    double foot;  // the radius at which its leader begins
    std::string_view leader;

    [[nodiscard]] double angle() const { return std::fmod(label.along / radius, 2 * pi); }
};

/// A straight line if that clears the ring, and otherwise a curve round it.
std::vector<Point> leader_path(const RingLabel& entry, Point target) {
    constexpr double elbow = radius + 12;
    const double from = entry.angle();
    const double to = pi - std::atan2(target.x, target.y);
    const double reach = std::hypot(target.x, target.y);
    std::vector<Point> path{polar(from, entry.foot), polar(from, elbow)};
    // The line leaves the curve where it becomes a tangent.
    const double excess = std::abs(to - from) - std::acos(std::min(1.0, elbow / reach));
    for (int step = 1; step * 0.04 < excess; ++step)
        path.push_back(polar(from + std::copysign(step * 0.04, to - from), elbow));
    path.push_back(target);
    return path;
}

/// The labels of one half stand in a column, each on a line of its own, so that none can overlap. The column
/// follows an ellipse, with the text outside it and the leaders inside.
void draw_labels(Svg& svg, std::vector<RingLabel> labels, bool right_half) {
    constexpr double nearest = radius + 38;
    std::erase_if(labels, [=](const RingLabel& entry) { return (entry.angle() < pi) != right_half; });
    if (labels.empty()) return;
    std::ranges::stable_sort(
        labels, {}, [=](const RingLabel& entry) { return right_half ? entry.angle() : -entry.angle(); });
    std::vector<double> heights(labels.size());
    std::ranges::transform(labels, heights.begin(),
                           [](const RingLabel& entry) { return polar(entry.angle(), nearest).y; });
    heights = spread_out(heights, label_spacing);

    double shift = 0;
    for (std::size_t i = 0; i < labels.size(); ++i)
        shift = std::max(shift, std::abs(heights[i] - polar(labels[i].angle(), nearest).y));
    const double half_width = nearest + std::min(70.0, shift / 2);
    const double side = right_half ? 1 : -1;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const double half_height =
            std::max(half_width, (heights[i] < 0 ? -heights.front() : heights.back()) + 8);
        const double x = side * half_width * std::sqrt(1 - std::pow(heights[i] / half_height, 2));
        const Label& label = labels[i].label;
        svg.line(leader_path(labels[i], {x, heights[i]}), labels[i].leader, 0.6);
        svg.text({x + side * 4, heights[i]}, right_half ? Anchor::start : Anchor::end, label.text,
                 label.style, label.detail);
    }
}

void draw_ruler(Svg& svg, std::uint64_t length, double ruler_radius) {
    const TextStyle style{10, "#666666"};
    svg.circle({0, 0}, ruler_radius, "#b8b8b8", 0.7);
    const std::uint64_t step = ruler_step(length);
    for (std::uint64_t position = 0; position < length; position += step) {
        const double angle = 2 * pi * static_cast<double>(position) / static_cast<double>(length);
        svg.line({polar(angle, ruler_radius), polar(angle, ruler_radius - 5)}, "#8a8a8a", 0.9);
        if (position > 0 && (2 * pi - angle) * ruler_radius < 45) continue;
        const std::string text = ruler_text(position, step);
        const Point at = polar(angle, ruler_radius - 13);
        svg.text({at.x - std::sin(angle) * (text_width(text, style) / 2 - 5), at.y}, Anchor::middle, text,
                 style);
    }
}

void draw_title(Svg& svg, const MoleculeMap& map, double room) {
    const std::string title = shortened(map.title, 30);
    TextStyle style{20, ink, true};
    style.size *= std::min(1.0, room / text_width(title, style));
    const TextStyle small{11, "#555555"};
    std::vector<std::string> lines = wrap_text(shortened(map.description, 90), small, room);
    if (lines.size() > 3) lines = {lines[0], lines[1], lines[2] + "\u2026"};
    double y = -10 - 7 * static_cast<double>(lines.size());
    svg.text({0, y}, Anchor::middle, title, style);
    svg.text({0, y += 23}, Anchor::middle, with_commas(map.length()) + " bp", {13, ink});
    y += 5;
    for (const std::string& line : lines) svg.text({0, y += 14}, Anchor::middle, shortened(line, 40), small);
}

}  // namespace

std::string draw_ring(const MoleculeMap& map) {
    const double scale = 2 * pi * radius / static_cast<double>(map.length());
    std::vector<std::string> notes = map.notes;
    const CutMarks cuts =
        mark_cuts(map, scale, max_labels - std::min(map.annotations.size(), max_labels / 3), notes);
    const auto placed = place_annotations(map, {scale, 5, max_labels - cuts.labels.size(), false}, notes);

    std::vector<RingLabel> labels;
    std::size_t lanes = 0;
    for (const Label& label : cuts.labels) labels.push_back({label, radius, leader_colour});
    for (const PlacedAnnotation& entry : placed) {
        lanes = std::max(lanes, entry.lane + 1);
        const Label label = label_of(*entry.annotation, scale);
        if (entry.has_label) labels.push_back({label, lane_radius(entry.lane), label.style.colour});
    }

    Svg svg;
    for (const bool right_half : {true, false}) draw_labels(svg, labels, right_half);
    svg.circle({0, 0}, radius, ink, 2.2);
    for (const double along : cuts.ticks) {
        svg.line({polar(along / radius, radius), polar(along / radius, radius + 7)}, ink,
                 cuts.ticks.size() > 200 ? 0.4 : 1);
    }
    for (const PlacedAnnotation& entry : placed) {
        draw_annotation(svg, *entry.annotation, scale, [&](double along, double across) {
            return polar(along / radius, lane_radius(entry.lane) + across);
        });
    }
    const double ruler_radius = lane_radius(lanes) + 3;
    draw_ruler(svg, map.length(), ruler_radius);
    draw_title(svg, map, std::min(260.0, 2 * ruler_radius - 125));
    svg.caption(notes);
    return svg.finish(map.title);
}

}  // namespace nucscan
