#pragma once

#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {

/// A stretch of bases, read along one strand. Positions count from the end at which the reading starts.
class StrandView {
public:
    StrandView(const PackedBases& text, Range stretch, bool reverse)
        : text_(text), stretch_(stretch), reverse_(reverse) {}

    [[nodiscard]] std::size_t size() const { return stretch_.size(); }
    [[nodiscard]] BaseSet operator[](std::size_t i) const {
        return reverse_ ? complement(text_.letter(stretch_.end - 1 - i)) : text_.letter(stretch_.begin + i);
    }
    [[nodiscard]] std::vector<BaseSet> letters(Range range) const {
        std::vector<BaseSet> result(range.size());
        for (std::size_t i = 0; i < result.size(); ++i) result[i] = (*this)[range.begin + i];
        return result;
    }
    /// A stretch of the view as a stretch of the text.
    [[nodiscard]] Range in_text(Range range) const {
        return reverse_ ? Range{stretch_.end - range.end, stretch_.end - range.begin}
                        : Range{stretch_.begin + range.begin, stretch_.begin + range.end};
    }

private:
    const PackedBases& text_;
    Range stretch_;
    bool reverse_;
};

}  // namespace nucscan
