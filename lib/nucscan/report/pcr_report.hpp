#pragma once

#include "nucscan/pcr/panel.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {

struct PcrReport {
    enum class Table : std::uint8_t { products, counts, dropouts };

    Table table = Table::products;
    ReportOptions options;
    /// For FASTA.
    bool trim_primers = false;
};

void write_pcr(std::span<const Input> inputs, const Panel& panel, const ScanOptions& scan_options,
               const PcrReport& report, Sink& sink);

}  // namespace nucscan
