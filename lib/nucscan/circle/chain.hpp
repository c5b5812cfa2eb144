#pragma once

#include <optional>

#include "nucscan/circle/sketch.hpp"

namespace nucscan {

/// The anchor at which to open both circles: in a long run without indels, and away from the query's start.
SharedKmer choose_pivot(std::span<const SharedKmer> anchors, std::size_t query_length);

/// Points that a good alignment of two linear strings passes through, from (0, 0) to `end`.
/// They are taken from the longest chain of `anchors` that rises in both.
std::vector<SharedKmer> waypoints(std::span<const SharedKmer> anchors, SharedKmer end);

/// The edits of the best alignment through the waypoints, or nothing if they are more than `most`.
std::optional<std::size_t> edits_along(std::string_view query, std::string_view reference,
                                       std::span<const SharedKmer> waypoints, std::size_t most);

/// Whether aligning two stretches within so many edits takes no more than a moment.
bool is_affordable(std::size_t length, std::size_t edits);

}  // namespace nucscan
