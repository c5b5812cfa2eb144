#pragma once

#include "nucscan/bytes/source.hpp"

namespace nucscan {

/// Turns SAM, CRAM or decompressed BAM into FASTQ text: the primary records, as they were sequenced, with /1
/// and /2 after the names of mates. `reference` is the FASTA file for CRAM, or empty.
///
/// htslib keeps two settings for the whole process, and the first call changes them: its log is switched off,
/// and REF_PATH loses its remote entries.
SourcePointer open_alignments(SourcePointer bytes, const std::string& file, const std::string& reference);

}  // namespace nucscan
