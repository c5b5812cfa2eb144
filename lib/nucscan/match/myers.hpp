#pragma once

#include <algorithm>

#include "nucscan/match/letter_masks.hpp"

namespace nucscan {

/// Myers' bit vectors: the edit distance of a pattern to the best substring that ends at each text position.
/// A column of the table is kept as two bits a cell, for whether it is one more or one less than the cell
/// above.
class MyersColumn {
public:
    /// Starts before the first letter of a text.
    void reset(const LetterMasks& pattern) {
        pattern_ = &pattern;
        first_ = {};
        rest_.assign(std::max<std::size_t>(1, pattern.words()) - 1, Block());
        distance_ = pattern.length();
    }

    [[nodiscard]] std::size_t distance() const { return distance_; }

    void advance(BaseSet seen) {
        if (pattern_->length() == 0) return;
        const Word* const equal = pattern_->of(seen);
        const auto last_bit = static_cast<unsigned>((pattern_->length() - 1) % word_bits);
        Change change = first_.advance(equal[0], {0, 0}, rest_.empty() ? last_bit : 63);
        for (std::size_t i = 1; i <= rest_.size(); ++i)
            change = rest_[i - 1].advance(equal[i], change, i == rest_.size() ? last_bit : 63);
        distance_ = distance_ + change.up - change.down;
    }

private:
    /// From one column to the next, in one row.
    struct Change {
        Word up;
        Word down;
    };

    /// 64 rows.
    struct Block {
        Word up = all_bits;
        Word down = 0;

        Change advance(Word equal, Change above, unsigned last_bit) {
            const Word vertical = equal | down;
            equal |= above.down;
            const Word horizontal = (((equal & up) + up) ^ up) | equal;
            const Word rises = down | ~(horizontal | up);
            const Word falls = up & horizontal;
            up = falls << 1 | above.down | ~(vertical | rises << 1 | above.up);
            down = (rises << 1 | above.up) & vertical;
            return {rises >> last_bit & 1, falls >> last_bit & 1};
        }
    };

    const LetterMasks* pattern_ = nullptr;
    Block first_;  // apart from the rest, so that it can stay in registers
    std::vector<Block> rest_;
    std::size_t distance_ = 0;
};

}  // namespace nucscan
