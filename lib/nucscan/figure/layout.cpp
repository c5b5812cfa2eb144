#include "nucscan/figure/layout.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "nucscan/figure/markup.hpp"

namespace nucscan {
namespace {

struct Colours {
    std::string_view fill;
    std::string_view line;
};

/// By Annotation::Kind. The hues stay apart for colour-blind readers, and the dark shades are legible as
/// text.
constexpr std::array<Colours, 7> palette{{{"#cc79a7", "#97306b"},
                                          {"#8fc1e8", "#0b5a94"},
                                          {"#f2a36f", "#a84b00"},
                                          {"#6fcfb0", "#006b4e"},
                                          {"#f5dc6b", "#7d6400"},
                                          {"#b9a7e0", "#54399c"},
                                          {"#d2d5d9", "#565c63"}}};

const Colours& colours_of(const Annotation& annotation) {
    return palette[static_cast<std::size_t>(annotation.kind)];
}

double pixels(std::size_t bases, double scale) {
    return static_cast<double>(bases) * scale;
}

/// Stretches of the backbone that are taken, by their start.
class Lane {
public:
    [[nodiscard]] bool is_free(double begin, double end) const {
        const auto next = taken_.lower_bound(end);
        return next == taken_.begin() || std::prev(next)->second <= begin;
    }
    void take(double begin, double end) { taken_.emplace(begin, end); }

private:
    std::map<double, double> taken_;
};

}  // namespace

CutMarks mark_cuts(const MoleculeMap& map, double scale, std::size_t max_labels,
                   std::vector<std::string>& notes) {
    CutMarks marks;
    std::vector<std::vector<std::int64_t>> cuts(map.enzymes.size());
    for (const Cut& cut : map.digest.cuts) {
        cuts[cut.enzyme].push_back(cut.top);
        const double along = static_cast<double>(cut.top) * scale;
        if (marks.ticks.empty() || along > marks.ticks.back() + 0.4) marks.ticks.push_back(along);
    }
    std::vector<std::size_t> order(cuts.size());
    std::iota(order.begin(), order.end(), 0);
    const auto rank = [&](std::size_t enzyme) {
        return std::pair(cuts[enzyme].size(), -map.enzymes[enzyme].fame());
    };
    std::ranges::stable_sort(order, {}, rank);

    std::map<std::int64_t, std::vector<std::size_t>> labelled;
    std::vector<std::string> left_out;
    std::size_t left_out_cuts = 0;
    for (const std::size_t enzyme : order) {
        const auto fresh =
            std::ranges::count_if(cuts[enzyme], [&](std::int64_t top) { return !labelled.contains(top); });
        if (labelled.size() + static_cast<std::size_t>(fresh) > max_labels) {
            left_out.push_back(map.enzymes[enzyme].name);
            left_out_cuts += cuts[enzyme].size();
            continue;
        }
        for (const std::int64_t top : cuts[enzyme]) {
            if (std::ranges::count(labelled[top], enzyme) == 0) labelled[top].push_back(enzyme);
        }
    }
    if (!left_out.empty()) {
        notes.push_back(concat(with_commas(left_out_cuts),
                               " cuts are ticked but not labelled: ", some_names(left_out), '.'));
    }
    // Among enzymes that cut often, the single cutters stand out.
    const bool has_frequent = !order.empty() && cuts[order.back()].size() > 1;
    for (const auto& [top, enzymes] : labelled) {
        constexpr std::size_t most_names = 4;
        std::vector<std::string> names;
        for (const std::size_t enzyme : enzymes) names.push_back(shortened(map.enzymes[enzyme].name, 24));
        const std::string more = names.size() > most_names ? concat(" +", names.size() - most_names) : "";
        names.resize(std::min(names.size(), most_names));
        marks.labels.push_back({static_cast<double>(top) * scale,
                                join(names, ", ") + more,
                                concat(" (", with_commas(static_cast<std::uint64_t>(top)), ")"),
                                {12, ink, has_frequent && cuts[enzymes[0]].size() == 1}});
    }
    return marks;
}

Label label_of(const Annotation& annotation, double scale) {
    const Range longest = std::ranges::max(annotation.parts, {}, &Range::size);
    return {pixels(longest.begin + longest.end, scale) / 2,
            shortened(annotation.name, 34),
            {},
            {12, colours_of(annotation).line, true}};
}

std::vector<PlacedAnnotation> place_annotations(const MoleculeMap& map, const LaneRules& rules,
                                                std::vector<std::string>& notes) {
    std::vector<const Annotation*> order;
    for (const Annotation& annotation : map.annotations) order.push_back(&annotation);
    const auto is_feature = [](const Annotation* annotation) {
        return annotation->kind != Annotation::Kind::primer;
    };
    std::ranges::stable_sort(order, [&](const Annotation* a, const Annotation* b) {
        return std::pair(is_feature(a), b->span().size()) < std::pair(is_feature(b), a->span().size());
    });
    // A few labels picked from hundreds would say nothing.
    const auto primers = static_cast<std::size_t>(std::ranges::count(order, false, is_feature));
    const bool labels_primers = primers <= rules.max_labels;
    const bool labels_features = order.size() - primers <= 3 * rules.max_labels;

    const double turn = map.digest.circular ? pixels(map.length(), rules.scale) : 0;
    std::vector<Lane> lanes(rules.max_lanes);
    std::vector<PlacedAnnotation> placed;
    std::size_t labels = 0;
    for (const Annotation* annotation : order) {
        const bool has_label =
            labels < rules.max_labels && (is_feature(annotation) ? labels_features : labels_primers);
        double begin = pixels(annotation->span().begin, rules.scale);
        double end = pixels(annotation->span().end, rules.scale);
        if (has_label && rules.labels_in_lanes) {
            const Label label = label_of(*annotation, rules.scale);
            begin = std::min(begin, label.along - label.width() / 2 - 3);
            end = std::max(end, label.along + label.width() / 2 + 3);
        }
        // Neighbouring genes often share a few bases, which is not worth a lane.
        const double slack = std::min(1.5, (end - begin) / 3);
        const auto lane = std::ranges::find_if(lanes, [&](const Lane& candidate) {
            return std::ranges::all_of(std::array{-turn, 0.0, turn}, [&](double shift) {
                return candidate.is_free(begin + slack + shift, end - slack + shift);
            });
        });
        if (lane == lanes.end()) continue;
        lane->take(begin + slack, end - slack);
        placed.push_back({annotation, static_cast<std::size_t>(lane - lanes.begin()), has_label});
        if (has_label) ++labels;
    }
    if (labels < placed.size())
        notes.push_back(
            concat(with_commas(placed.size() - labels), " features or primer sites are not labelled."));
    if (placed.size() < order.size()) {
        notes.push_back(concat(with_commas(order.size() - placed.size()),
                               " overlapping features or primer sites are left out."));
    }
    return placed;
}

void draw_annotation(Svg& svg, const Annotation& annotation, double scale,
                     const std::function<Point(double, double)>& project) {
    const Colours& colours = colours_of(annotation);
    const bool is_primer = annotation.kind == Annotation::Kind::primer;
    const double half = is_primer ? 4.5 : 6.5;
    const auto edge = [&](std::vector<Point>& points, double from, double to, double across) {
        const int steps = 1 + static_cast<int>(std::abs(to - from) / 6);
        for (int i = 0; i <= steps; ++i) points.push_back(project(from + (to - from) * i / steps, across));
    };
    if (annotation.parts.size() > 1) {
        std::vector<Point> link;
        edge(link, pixels(annotation.span().begin, scale), pixels(annotation.span().end, scale), 0);
        svg.line(link, colours.line, 0.8);
    }
    for (const Range& part : annotation.parts) {
        // Even the shortest must be seen, and a primer must show its direction.
        const double length = std::max(pixels(part.size(), scale), is_primer ? 6.0 : 1.0);
        const double sense = annotation.direction < 0 ? -1 : 1;
        const double tip = pixels(part.begin + part.end, scale) / 2 + sense * length / 2;
        const bool leads = annotation.direction != 0 &&
                           &part == (sense > 0 ? &annotation.parts.back() : &annotation.parts.front());
        const double neck = tip - sense * (leads ? std::min(9.0, length) : 0);
        std::vector<Point> outline;
        edge(outline, tip - sense * length, neck, half);
        outline.push_back(project(tip, 0));
        edge(outline, neck, tip - sense * length, -half);
        svg.shape(outline, colours.fill, colours.line,
                  concat(annotation.name, ", ", with_commas(part.size()), " bp"));
    }
}

std::vector<double> spread_out(const std::vector<double>& wanted, double spacing) {
    // Neighbours that collide are pooled into a block, which sits at the mean of what its members want.
    struct Pool {
        double sum;  // of the members' wishes for the block's first position
        double size;
    };
    std::vector<Pool> pools;
    for (const double position : wanted) {
        Pool pool{position, 1};
        while (!pools.empty() &&
               pools.back().sum / pools.back().size + pools.back().size * spacing > pool.sum / pool.size) {
            pool = {pools.back().sum + pool.sum - pool.size * pools.back().size * spacing,
                    pools.back().size + pool.size};
            pools.pop_back();
        }
        pools.push_back(pool);
    }
    std::vector<double> positions;
    for (const Pool& pool : pools) {
        for (int i = 0; i < pool.size; ++i) positions.push_back(pool.sum / pool.size + i * spacing);
    }
    return positions;
}

std::uint64_t ruler_step(std::uint64_t length) {
    for (std::uint64_t power = 1;; power *= 10) {
        for (const std::uint64_t step : {power, 2 * power, 5 * power}) {
            if (length / step < 12) return step;
        }
    }
}

std::string ruler_text(std::uint64_t position, std::uint64_t step) {
    if (position == 0 || step < 1000) return with_commas(position);
    return step < 1'000'000 ? with_commas(position / 1000) + " kb"
                            : with_commas(position / 1'000'000) + " Mb";
}

}  // namespace nucscan
