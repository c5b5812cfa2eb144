#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace nucscan {

/// A stretch of a record, and its place among those with the same ends.
struct Placement {
    std::uint64_t start;
    std::uint64_t end;
    std::uint64_t rank;

    auto operator<=>(const Placement&) const = default;
};

/// The rows that show sorted items, in order. `place(item)` gives a Placement in unrolled positions.
/// On a circle, starts are brought below its length, and with `split` an item across the origin gets two
/// rows. A `circle_length` of 0 leaves all as it is.
template <typename Item, typename Place>
std::vector<std::pair<Placement, const Item*>> rows_of(std::span<const Item> items, Place place,
                                                       std::uint64_t circle_length, bool split) {
    std::vector<std::pair<Placement, const Item*>> rows;
    rows.reserve(items.size());
    for (const Item& item : items) {
        Placement row = place(item);
        if (circle_length > 0) {
            const std::uint64_t turns = row.start / circle_length * circle_length;
            row = {row.start - turns, row.end - turns, row.rank};
        }
        if (circle_length > 0 && split && row.end > circle_length) {
            rows.emplace_back(Placement{0, row.end - circle_length, row.rank}, &item);
            row.end = circle_length;
        }
        rows.emplace_back(row, &item);
    }
    if (circle_length > 0) std::ranges::sort(rows);
    return rows;
}

}  // namespace nucscan
