#pragma once

#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// Whole copies of a unit, end to end. Across the origin, the end passes the record's length.
struct TandemArray {
    std::uint64_t start;
    std::uint64_t end;
    /// One of the copies, which tells the unit, its length and its strand.
    Hit unit;

    [[nodiscard]] std::uint64_t copies() const { return (end - start) / unit.length; }
};

/// Some of a record's arrays, sorted. A circle's come all at once.
struct ArrayBatch {
    const Input* input;
    std::string id;
    /// The record's length if it is circular, and else 0.
    std::uint64_t circle_length;
    std::vector<TandemArray> arrays;
};

/// Finds the arrays that cannot be extended by another copy, in time linear in the input and the copies.
/// `units` must be sought exactly.
void find_tandem_arrays(std::span<const Input> inputs, const PatternSet& units, std::uint64_t min_copies,
                        const ScanOptions& options, const std::function<void(const ArrayBatch&)>& receive);

}  // namespace nucscan
