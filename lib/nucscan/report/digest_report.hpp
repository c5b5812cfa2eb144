#pragma once

#include "nucscan/digest/digest.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {

enum class DigestTable : std::uint8_t { fragments, cuts, enzymes };

struct DigestReport {
    DigestTable table = DigestTable::fragments;
    ReportOptions options;
    Bounds cuts_per_enzyme;
    Bounds fragment_length;
    bool mixed_ends = false;
    /// For the first line of HiCUP's format. The default is the first input's name.
    std::string genome;

    /// The rule that the enzymes must be compiled with for this format.
    [[nodiscard]] EndRule end_rule() const;
};

/// Throws UsageError, before writing anything, if the table, format and filters do not go together.
void write_digest(std::span<const Input> inputs, const EnzymeSet& enzymes, ScanOptions scan_options,
                  const DigestReport& report, Sink& sink);

}  // namespace nucscan
