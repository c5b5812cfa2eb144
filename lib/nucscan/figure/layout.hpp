#pragma once

#include "nucscan/figure/molecule_map.hpp"
#include "nucscan/figure/svg.hpp"

// What the ring and the line have in common. `along` is a distance on the backbone, in pixels from position
// 0.

namespace nucscan {

constexpr double label_spacing = 15;
constexpr std::string_view ink = "#1a1a1a";
constexpr std::string_view leader_colour = "#9a9a9a";

struct Label {
    double along;
    std::string text;
    std::string detail;
    TextStyle style;

    [[nodiscard]] double width() const { return text_width(text, style) + text_width(detail, {style.size}); }
};

/// Where the enzymes cut, and the labels that there is room for.
struct CutMarks {
    std::vector<double> ticks;
    std::vector<Label> labels;
};

/// Enzymes that cut least are labelled first, each at all its cuts or none. The rest get a note.
CutMarks mark_cuts(const MoleculeMap& map, double scale, std::size_t max_labels,
                   std::vector<std::string>& notes);

struct PlacedAnnotation {
    const Annotation* annotation;
    std::size_t lane;
    bool has_label;
};

struct LaneRules {
    double scale;  // pixels a base
    std::size_t max_lanes;
    std::size_t max_labels;
    /// Whether a label stands in its annotation's lane, and needs room there.
    bool labels_in_lanes;
};

/// Puts annotations in lanes so that none overlap, primers and long features first. The rest get a note.
std::vector<PlacedAnnotation> place_annotations(const MoleculeMap& map, const LaneRules& rules,
                                                std::vector<std::string>& notes);

/// At the middle of the annotation's longest part.
Label label_of(const Annotation& annotation, double scale);

/// Draws an annotation around a centre line. `project(along, across)` gives the point on the page.
void draw_annotation(Svg& svg, const Annotation& annotation, double scale,
                     const std::function<Point(double, double)>& project);

/// The nearest positions to the rising `wanted` that are `spacing` apart.
std::vector<double> spread_out(const std::vector<double>& wanted, double spacing);

/// A round distance that gives about ten ticks, and the text at one of them.
std::uint64_t ruler_step(std::uint64_t length);
std::string ruler_text(std::uint64_t position, std::uint64_t step);

}  // namespace nucscan
