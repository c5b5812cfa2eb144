#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nucscan {

struct Point {
    double x;
    double y;
};

enum class Anchor : unsigned char { start, middle, end };

struct TextStyle {
    double size = 12;
    std::string_view colour = "#1a1a1a";
    bool bold = false;
};

/// Errs on the wide side, as the font is the viewer's choice.
double text_width(std::string_view text, const TextStyle& style);

std::vector<std::string> wrap_text(std::string_view text, const TextStyle& style, double width);

/// A drawing that grows to fit what is put on it. It uses only what every SVG viewer and editor knows.
class Svg {
public:
    void line(const std::vector<Point>& points, std::string_view colour, double width);
    /// `tip` shows where the pointer rests on the shape.
    void shape(const std::vector<Point>& points, std::string_view fill, std::string_view outline,
               std::string_view tip = {});
    void box(Point corner, Point size, std::string_view fill, std::string_view tip = {});
    void circle(Point centre, double radius, std::string_view colour, double width);

    /// `at` is halfway up the text. `detail` follows in lighter type. Upright text reads from the bottom up.
    void text(Point at, Anchor anchor, std::string_view text, const TextStyle& style,
              std::string_view detail = {}, bool upright = false);

    /// Wrapped lines below everything else.
    void caption(std::span<const std::string> notes);

    [[nodiscard]] std::string finish(std::string_view title) const;

private:
    void cover(Point point);
    std::string coordinates(const std::vector<Point>& points);

    std::string body_;
    Point low_{0, 0};
    Point high_{0, 0};
};

}  // namespace nucscan
