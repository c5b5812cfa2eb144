#pragma once

#include <span>
#include <vector>

#include "nucscan/base/text.hpp"
#include "nucscan/primers/oligo.hpp"
#include "nucscan/primers/primer.hpp"

namespace nucscan {

struct PrimerFileOptions {
    Alphabet alphabet = Alphabet::nucleotides;
    /// The genome of a scheme that gives coordinates only.
    std::string scheme_reference;
};

/// Reads FASTA, a table or a scheme. A row with a pair gives primers named <name>_F, <name>_R and
/// <name>_PROBE. Throws FileError for a row that cannot be read, and for a file with no primers.
std::vector<Primer> parse_primers(std::string content, const std::string& file,
                                  const PrimerFileOptions& options, const Warn& warn);

/// An empty name gives the sequence. Throws UsageError.
Primer make_primer(std::string_view name, std::string_view sequence,
                   Alphabet alphabet = Alphabet::nucleotides);

/// One `[NAME=]SEQUENCE`, as typed. Throws UsageError.
Primer parse_primer_argument(std::string_view argument, Alphabet alphabet = Alphabet::nucleotides);

/// The primers of comma lists of arguments, then of files, with a warning for names that are used twice.
std::vector<Primer> collect_primers(std::span<const std::string> arguments,
                                    std::span<const std::string> paths, const PrimerFileOptions& options,
                                    const Warn& warn);

}  // namespace nucscan
