#include "nucscan/match/banded_alignment.hpp"

#include <algorithm>

namespace nucscan {

BandedAlignment::BandedAlignment(std::span<const BaseSet> pattern, std::span<const BaseSet> text,
                                 std::size_t band, Ambiguity ambiguity)
    : pattern_(pattern),
      text_(text),
      band_(band),
      ambiguity_(ambiguity),
      cells_((pattern.size() + 1) * (2 * band + 1)) {
    for (std::size_t i = 0; i <= pattern.size(); ++i) {
        for (std::size_t j = i - std::min(i, band); j <= std::min(text.size(), i + band); ++j) {
            const std::size_t best =
                i == 0 || j == 0
                    ? i + j
                    : std::min({by_substitution(i, j), distance(i - 1, j) + 1, distance(i, j - 1) + 1});
            cells_[i * (2 * band + 1) + j + band - i] = static_cast<std::uint16_t>(best);
        }
    }
}

unsigned BandedAlignment::distance(std::size_t pattern_length, std::size_t text_length) const {
    const std::size_t column = text_length + band_ - pattern_length;
    const bool is_inside = column <= 2 * band_ && text_length <= text_.size();
    return is_inside ? cells_[pattern_length * (2 * band_ + 1) + column] : static_cast<unsigned>(band_ + 1);
}

std::string BandedAlignment::operations() const {
    std::string result;
    for (std::size_t i = pattern_.size(), j = text_.size(); i + j > 0;) {
        if (i > 0 && j > 0 && by_substitution(i, j) == distance(i, j)) {
            result += matches(text_[--j], pattern_[--i], ambiguity_) ? '=' : 'X';
        } else if (j == 0 || (i > 0 && distance(i - 1, j) + 1 == distance(i, j))) {
            result += 'D';
            --i;
        } else {
            result += 'I';
            --j;
        }
    }
    std::ranges::reverse(result);
    return result;
}

std::string to_cigar(std::string_view operations) {
    std::string cigar;
    while (!operations.empty()) {
        const std::size_t run = std::min(operations.size(), operations.find_first_not_of(operations[0]));
        cigar += concat(run, operations[0]);
        operations.remove_prefix(run);
    }
    return cigar;
}

}  // namespace nucscan
