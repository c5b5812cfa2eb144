#pragma once

#include <optional>
#include <string>
#include <string_view>

// Exact questions about circular strings. All take linear time, on periodic input too.

namespace nucscan {

/// Upper case, with T for U, N for X and '-' for '.'. Molecules are compared in this form.
std::string normalised(std::string letters);

std::string rotated_left(std::string_view letters, std::size_t offset);

/// A way to read a circle: take the other strand first if `reverse`, then rotate left by `offset`.
struct Orientation {
    bool reverse = false;
    std::size_t offset = 0;

    auto operator<=>(const Orientation&) const = default;
};

std::string oriented(std::string_view letters, Orientation orientation);

/// The smallest offset by which `circle` must be rotated left to equal `wanted`.
std::optional<std::size_t> find_rotation(std::string_view circle, std::string_view wanted);

/// The smallest offset of the rotation that comes first in ASCII order.
std::size_t least_rotation(std::string_view circle);

struct CanonicalForm {
    Orientation orientation;
    std::string letters;
};

/// The least string over both strands, and over all rotations if the molecule is circular.
CanonicalForm canonical_form(std::string_view letters, bool circular);

/// The length of the longest end that repeats the start, short of the whole.
std::size_t longest_border(std::string_view letters);

}  // namespace nucscan
