#pragma once

#include <optional>
#include <string_view>

namespace nucscan {

/// An end that repeats the start.
struct Overlap {
    std::size_t length;
    std::size_t edits;
};

/// The longest, of at least `min_length` bases. An inexact one begins where the start's first base lies in
/// its alignment, even if a longer end would pass `min_identity` too.
std::optional<Overlap> find_overlap(std::string_view letters, std::size_t min_length, double min_identity);

}  // namespace nucscan
