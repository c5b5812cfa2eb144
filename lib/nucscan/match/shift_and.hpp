#pragma once

#include "nucscan/match/letter_masks.hpp"
#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// Shift-And. Bit i of row k says that the first i + 1 letters of the query end here with at most k
/// mismatches. For each letter of the text, a row is shifted by one and ANDed with that letter's mask; what
/// the row above had may go on regardless, at the price of one mismatch.
class ShiftAndMatcher final : public Matcher {
public:
    explicit ShiftAndMatcher(const QuerySet& queries);

    void find(const PackedBases& text, Range starts, HitList& hits) const override;
    [[nodiscard]] std::string describe() const override { return "shift-and"; }

private:
    const QuerySet& queries_;
    std::vector<LetterMasks> masks_;
};

}  // namespace nucscan
