#include "nucscan/figure/svg.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "nucscan/base/text.hpp"
#include "nucscan/figure/markup.hpp"

namespace nucscan {
namespace {

/// To a tenth, whatever the locale.
std::string number(double value) {
    const long tenths = std::lround(std::abs(value) * 10);
    return concat(value < 0 && tenths > 0 ? "-" : "", tenths / 10,
                  tenths % 10 != 0 ? concat('.', tenths % 10) : "");
}

std::string attribute(std::string_view name, std::string_view value) {
    return concat(' ', name, "=\"", value, '"');
}
std::string attribute(std::string_view name, double value) {
    return attribute(name, number(value));
}

}  // namespace

double text_width(std::string_view text, const TextStyle& style) {
    double ems = 0;
    for (const char c : text) {
        const auto is_in = [c](std::string_view set) { return set.find(c) != std::string_view::npos; };
        if ((c & 0x80) != 0) {
            ems += 0.4;
        } else {
            ems += is_in("iljI.,:;'|! ") ? 0.32
                   : is_in("ftr()-/[]")  ? 0.42
                   : is_in("mwMW@%")     ? 0.98
                   : c == to_lower(c)    ? 0.63
                                         : 0.76;
        }
    }
    return ems * style.size * (style.bold ? 1.12 : 1);
}

std::vector<std::string> wrap_text(std::string_view text, const TextStyle& style, double width) {
    std::vector<std::string> lines;
    for (const std::string_view word : split_words(text)) {
        if (lines.empty() || text_width(concat(lines.back(), ' ', word), style) > width) {
            lines.emplace_back(word);
        } else {
            lines.back() += concat(' ', word);
        }
    }
    return lines;
}

void Svg::cover(Point point) {
    low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
    high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
}

std::string Svg::coordinates(const std::vector<Point>& points) {
    std::string text;
    for (const Point point : points) {
        cover(point);
        text += concat(text.empty() ? "" : " ", number(point.x), ',', number(point.y));
    }
    return attribute("points", text);
}

void Svg::line(const std::vector<Point>& points, std::string_view colour, double width) {
    body_ += concat("<polyline", coordinates(points), attribute("fill", "none"), attribute("stroke", colour),
                    attribute("stroke-width", width), "/>\n");
}

void Svg::shape(const std::vector<Point>& points, std::string_view fill, std::string_view outline,
                std::string_view tip) {
    body_ += concat("<polygon", coordinates(points), attribute("fill", fill), attribute("stroke", outline),
                    attribute("stroke-width", 0.7),
                    tip.empty() ? "/>\n" : concat("><title>", escape_markup(tip), "</title></polygon>\n"));
}

void Svg::box(Point corner, Point size, std::string_view fill, std::string_view tip) {
    const Point far{corner.x + size.x, corner.y + size.y};
    shape({corner, {far.x, corner.y}, far, {corner.x, far.y}}, fill, "none", tip);
}

void Svg::circle(Point centre, double radius, std::string_view colour, double width) {
    cover({centre.x - radius, centre.y - radius});
    cover({centre.x + radius, centre.y + radius});
    body_ += concat("<circle", attribute("cx", centre.x), attribute("cy", centre.y), attribute("r", radius),
                    attribute("fill", "none"), attribute("stroke", colour), attribute("stroke-width", width),
                    "/>\n");
}

void Svg::text(Point at, Anchor anchor, std::string_view text, const TextStyle& style,
               std::string_view detail, bool upright) {
    const auto index = static_cast<std::size_t>(anchor);
    const double width = text_width(text, style) + text_width(detail, {style.size});
    const double lead = width * static_cast<double>(index) / 2;
    const double half = style.size * 0.6;
    cover(upright ? Point{at.x - half, at.y + lead} : Point{at.x - lead, at.y - half});
    cover(upright ? Point{at.x + half, at.y + lead - width} : Point{at.x - lead + width, at.y + half});
    body_ += concat(
        "<text", attribute("x", at.x), attribute("y", at.y + style.size * 0.35),
        attribute("font-size", style.size), attribute("fill", style.colour),
        attribute("text-anchor", std::array{"start", "middle", "end"}[index]),
        style.bold ? attribute("font-weight", "bold") : "",
        detail.empty() ? "" : attribute("xml:space", "preserve"),
        upright ? attribute("transform", concat("rotate(-90 ", number(at.x), ' ', number(at.y), ')')) : "",
        '>', escape_markup(text));
    if (!detail.empty())
        body_ += concat(R"(<tspan fill="#666666" font-weight="normal">)", escape_markup(detail), "</tspan>");
    body_ += "</text>\n";
}

void Svg::caption(std::span<const std::string> notes) {
    const TextStyle style{11, "#555555"};
    const double width = high_.x - low_.x;
    Point at{(low_.x + high_.x) / 2, high_.y + 12};
    for (const std::string& note : notes) {
        for (const std::string& line : wrap_text(note, style, width))
            text({at.x, at.y += 15}, Anchor::middle, line, style);
    }
}

std::string Svg::finish(std::string_view title) const {
    constexpr double margin = 14;
    const double width = std::ceil(high_.x - low_.x + 2 * margin);
    const double height = std::ceil(high_.y - low_.y + 2 * margin);
    const std::string size = attribute("width", width) + attribute("height", height);
    return concat(R"(<svg xmlns="http://www.w3.org/2000/svg")", size,
                  attribute("viewBox", concat("0 0 ", number(width), ' ', number(height))),
                  R"( font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round" role="img">)",
                  "\n<title>", escape_markup(title), "</title>\n<rect", size, attribute("fill", "#ffffff"),
                  "/>\n<g",
                  attribute("transform",
                            concat("translate(", number(margin - low_.x), ' ', number(margin - low_.y), ')')),
                  ">\n", body_, "</g>\n</svg>\n");
}

}  // namespace nucscan
