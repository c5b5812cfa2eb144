#pragma once

#include <optional>
#include <string_view>
#include <vector>

// Edit distances, by Edlib. Each function gives nothing if the distance is above `most`.

namespace nucscan {

std::optional<std::size_t> edit_distance(std::string_view a, std::string_view b, std::size_t most);

/// From `query` to the best prefix of `target`.
std::optional<std::size_t> distance_to_prefix(std::string_view query, std::string_view target,
                                              std::size_t most);

/// Where the best occurrences of `query` start in `target`.
std::vector<std::size_t> best_starts(std::string_view query, std::string_view target, std::size_t most);

/// For each position of `query`, its end included, the position of `target` there in one best alignment.
std::vector<std::size_t> aligned_positions(std::string_view query, std::string_view target);

/// The most edits that leave an identity of `min_identity` over `length` bases.
std::size_t edit_budget(std::size_t length, double min_identity);

}  // namespace nucscan
