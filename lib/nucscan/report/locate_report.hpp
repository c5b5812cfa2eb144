#pragma once

#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// A row for each hit.
void write_hits(std::span<const Input> inputs, const PatternSet& patterns, const ScanOptions& scan_options,
                const ReportOptions& options, Sink& sink);

/// A row for each pattern; with `with_file`, for each input and pattern.
void write_hit_counts(std::span<const Input> inputs, const PatternSet& patterns,
                      const ScanOptions& scan_options, const ReportOptions& options, Sink& sink);

}  // namespace nucscan
