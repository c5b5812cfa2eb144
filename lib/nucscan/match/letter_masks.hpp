#pragma once

#include <span>
#include <vector>

#include "nucscan/base/bits.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {

/// For each letter that a text can hold, a bit for each position of a pattern that it matches. This is all
/// that the bit-parallel matchers know of a pattern, which is why IUPAC letters cost them nothing.
class LetterMasks {
public:
    LetterMasks(std::span<const BaseSet> pattern, Ambiguity ambiguity)
        : length_(pattern.size()), words_(words_for(length_)), masks_(iupac_letters.size() * words_) {
        for (BaseSet seen = 0; seen <= any_base; ++seen) {
            for (std::size_t i = 0; i < length_; ++i) {
                if (matches(seen, pattern[i], ambiguity))
                    masks_[seen * words_ + i / word_bits] |= Word{1} << i % word_bits;
            }
        }
    }

    [[nodiscard]] std::size_t length() const { return length_; }
    [[nodiscard]] std::size_t words() const { return words_; }
    [[nodiscard]] const Word* of(BaseSet seen) const { return masks_.data() + seen * words_; }

private:
    std::size_t length_;
    std::size_t words_;
    std::vector<Word> masks_;
};

}  // namespace nucscan
