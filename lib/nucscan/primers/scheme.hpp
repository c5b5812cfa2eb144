#pragma once

#include <span>

#include "nucscan/primers/primer_list.hpp"
#include "nucscan/primers/table.hpp"

namespace nucscan {

/// Whether a table is BED, as the primer schemes of the ARTIC Network are.
bool is_scheme(std::span<const TableRow> rows);

/// Column 7 is the oligo. Where there is none, the bases come from the sequence file `reference`.
void read_scheme(std::span<const TableRow> rows, const std::string& reference, PrimerList& list);

}  // namespace nucscan
