#pragma once

#include <span>
#include <string>
#include <vector>

#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {

/// The edit distances between prefixes of a pattern and of a text, for those that differ in length by at most
/// `band`. It is used only on what is known to be a hit.
class BandedAlignment {
public:
    BandedAlignment(std::span<const BaseSet> pattern, std::span<const BaseSet> text, std::size_t band,
                    Ambiguity ambiguity);

    /// More than `band` where the true distance is.
    [[nodiscard]] unsigned distance(std::size_t pattern_length, std::size_t text_length) const;

    /// For the whole of both, one letter a column: '=', 'X', 'I' for a base that only the text has, or 'D'.
    /// Of equal alignments, the one whose gaps lie furthest left.
    [[nodiscard]] std::string operations() const;

private:
    [[nodiscard]] unsigned by_substitution(std::size_t i, std::size_t j) const {
        return distance(i - 1, j - 1) + (matches(text_[j - 1], pattern_[i - 1], ambiguity_) ? 0 : 1);
    }

    std::span<const BaseSet> pattern_;
    std::span<const BaseSet> text_;
    std::size_t band_;
    Ambiguity ambiguity_;
    std::vector<std::uint16_t> cells_;
};

/// "===X==" as "3=1X2=".
std::string to_cigar(std::string_view operations);

}  // namespace nucscan
