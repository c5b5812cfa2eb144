#pragma once

#include "nucscan/bytes/output.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// Writes the records that have a hit, or with `invert` those that have none, byte for byte.
void filter_records(std::span<const Input> inputs, const PatternSet& patterns, bool invert,
                    const ScanOptions& options, Sink& sink);

/// The same for pairs of reads, which have a hit if either has. Throws FileError if the mates fall out of
/// step.
void filter_pairs(const Input& reads, const Input& mates, const PatternSet& patterns, bool invert,
                  const ScanOptions& options, Sink& read_sink, Sink& mate_sink);

}  // namespace nucscan
