#pragma once

#include <optional>
#include <span>

#include "nucscan/primers/table.hpp"

namespace nucscan {

/// Where a table of primers keeps what.
struct Columns {
    using Column = std::optional<std::size_t>;

    /// Titles and the header come before this row.
    std::size_t first_row = 0;
    std::optional<std::size_t> header_row;

    Column name;
    /// A single primer, or the forward one of a pair.
    std::size_t sequence = 0;
    Column reverse;
    Column probe;
    Column pool;
    Column min_length;
    Column max_length;
    /// Columns that hold sequences but have no known role.
    std::vector<std::size_t> unused;
};

/// Finds the columns by the header, or else by their content. Gives nothing if no column holds sequences.
std::optional<Columns> find_columns(std::span<const TableRow> rows, Alphabet alphabet);

}  // namespace nucscan
