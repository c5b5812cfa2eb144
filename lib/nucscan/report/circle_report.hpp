#pragma once

#include <variant>

#include "nucscan/circle/records.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {

/// A row for each query. Returns whether each is exactly one of the references.
bool write_comparisons(std::span<const Input> queries, const ReferenceSet& references,
                       const ScanOptions& scan_options, const ReportOptions& options, Sink& sink);

void write_seguids(std::span<const Input> inputs, const ScanOptions& scan_options,
                   const ReportOptions& options, Sink& sink);

/// Says how to turn a circle, or else why that cannot be done.
using RotationRule = std::function<std::variant<Orientation, std::string>(std::string_view letters)>;

// The last two refer to their argument.
RotationRule rotate_to_start(std::uint64_t position);
RotationRule rotate_to_canonical();
RotationRule rotate_to_anchor(const PatternSet& anchor);
RotationRule rotate_like(const ReferenceSet& references);

void write_rotated(std::span<const Input> inputs, const RotationRule& rule, const ScanOptions& scan_options,
                   std::size_t width, Sink& sink);

struct TrimOptions {
    std::size_t min_overlap = 20;
    double min_identity = 1;
};

/// `inform` hears of each cut.
void write_trimmed(std::span<const Input> inputs, const TrimOptions& options, const ScanOptions& scan_options,
                   std::size_t width, Sink& sink, const Warn& inform);

}  // namespace nucscan
