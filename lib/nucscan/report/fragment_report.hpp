#pragma once

#include "nucscan/report/digest_report.hpp"

namespace nucscan {

/// The fragments of a digest as TSV, BED or FASTA, or for HiC-Pro or HiCUP.
void write_fragments(std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& scan_options,
                     const DigestReport& report, Sink& sink);

}  // namespace nucscan
