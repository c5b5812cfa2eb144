#pragma once

#include "nucscan/circle/rotation.hpp"
#include "nucscan/circle/sketch.hpp"

namespace nucscan {

/// The query is the reference in this orientation, but for so many edits. The lesser match is the better.
struct CircleMatch {
    std::size_t edits;
    Orientation orientation;

    auto operator<=>(const CircleMatch&) const = default;
};

struct SketchedLetters {
    std::string_view letters;
    const Sketch& sketch;
};

/// The best exact match. Unless `circular`, only the strand may differ.
std::optional<CircleMatch> match_exactly(std::string_view query, std::string_view reference, bool circular);

/// A match with at most `most` edits. The count is that of a real alignment, so it is never too low.
std::optional<CircleMatch> match_closely(SketchedLetters query, SketchedLetters reference, bool circular,
                                         std::size_t most);

}  // namespace nucscan
