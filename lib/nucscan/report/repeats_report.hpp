#pragma once

#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

void write_tandem_arrays(std::span<const Input> inputs, const PatternSet& units, std::uint64_t min_copies,
                         const ScanOptions& scan_options, const ReportOptions& options, Sink& sink);

}  // namespace nucscan
