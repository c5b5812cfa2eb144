#pragma once

#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/tally.hpp"

namespace nucscan {

struct CountedThings {
    std::string_view columns;
    std::size_t size;
    std::function<std::string(std::size_t)> name;
};

/// Scans with `count`, and writes a row for each thing: over all inputs, or for each if rows name their file.
ScanSummary write_counts(std::span<const Input> inputs, const ScanOptions& scan_options, Reach reach,
                         const CountedThings& things, ReportOptions options, Sink& sink,
                         const std::function<void(const Chunk&, Tally::Part&)>& count);

}  // namespace nucscan
