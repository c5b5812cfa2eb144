#pragma once

#include "nucscan/bytes/source.hpp"

namespace nucscan {

enum class SequenceFormat : std::uint8_t { empty, fasta, flat_file, bare, fastq, sam, bam, cram };

/// Whether the format is read as FASTQ.
constexpr bool has_qualities(SequenceFormat format) {
    return format >= SequenceFormat::fastq;
}

struct DetectedFormat {
    SequenceFormat format;
    /// The line on which the first record begins.
    std::uint64_t line;
};

/// Tells the format of normalised text, and takes the blank, comment and title lines before its first record.
/// Throws FileError, with what the file seems to be, if it holds no sequences.
DetectedFormat detect_format(PeekableSource& input, const std::string& file);

}  // namespace nucscan
