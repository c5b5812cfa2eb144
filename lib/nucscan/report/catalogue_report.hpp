#pragma once

#include "nucscan/digest/catalogue.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {

/// A row for each of `enzymes`, whose isoschizomers are sought in `catalogue`.
void write_enzymes(std::span<const Enzyme> enzymes, const Catalogue& catalogue, const ReportOptions& options,
                   Sink& sink);

}  // namespace nucscan
