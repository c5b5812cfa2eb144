#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "nucscan/primers/oligo.hpp"

namespace nucscan {

struct TableRow {
    std::uint64_t line;
    /// Trimmed and unquoted. The last is not empty.
    std::vector<std::string> cells;

    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// Splits a table of primers by whichever of tab, semicolon, comma and spaces sets its sequences apart.
/// Comments and empty rows are left out. Throws FileError.
std::vector<TableRow> split_table(std::string_view text, const std::string& file, Alphabet alphabet);

}  // namespace nucscan
