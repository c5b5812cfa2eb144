#pragma once

#include "nucscan/digest/enzyme_set.hpp"

namespace nucscan {

/// A range of whole numbers, with both ends included.
struct Bounds {
    std::uint64_t min = 0;
    std::uint64_t max = std::numeric_limits<std::uint64_t>::max();

    [[nodiscard]] bool contains(std::uint64_t value) const { return value >= min && value <= max; }
    bool operator==(const Bounds&) const = default;
};

struct DigestRequest {
    /// Keeps the enzymes that cut a record so often.
    Bounds cuts_per_enzyme;
    /// Orders the cuts by their sites instead of by the forward strand's cut.
    bool by_site = false;
    bool with_overhangs = false;
    bool with_bases = false;
};

/// The next cuts of a record. A linear record comes in steps, in constant memory. A circle comes in one, and
/// so does a record whose cuts must be counted first.
struct DigestStep {
    const Input* input = nullptr;
    std::string id;
    bool circular = false;
    bool first = false;
    bool last = false;
    /// This step has all cuts from the last step's frontier up to this one. In the last step it is the
    /// length.
    std::uint64_t frontier = 0;
    std::vector<Cut> cuts;
    /// The bases between the two frontiers, if they were asked for.
    std::string bases;
};

/// Calls `receive` in the order of the input, at least once for each record.
void digest(std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& options,
            const DigestRequest& request, const std::function<void(const DigestStep&)>& receive);

/// Calls `receive` for each record, with the number of cuts of each enzyme.
void count_cuts(
    std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& options,
    const std::function<void(const Input&, std::string_view id, std::span<const std::uint64_t>)>& receive);

}  // namespace nucscan
