#include "nucscan/match/shift_and.hpp"

#include <algorithm>

namespace nucscan {

ShiftAndMatcher::ShiftAndMatcher(const QuerySet& queries) : queries_(queries) {
    for (const QueryId query : queries.all())
        masks_.emplace_back(queries.letters(query, queries.length(query)), queries.rules().ambiguity);
}

void ShiftAndMatcher::find(const PackedBases& text, Range starts, HitList& hits) const {
    const std::string letters =
        text.letters({starts.begin, std::min(text.size(), starts.end + queries_.longest())});
    const std::size_t errors = queries_.rules().max_errors;
    for (QueryId query = 0; query < masks_.size(); ++query) {
        const std::size_t length = masks_[query].length();
        const std::size_t words = masks_[query].words();
        std::vector<Word> rows((errors + 1) * words);
        // The empty prefix always matches, which is the 1 that enters from the right.
        const auto shifted = [&](std::size_t row, std::size_t word) {
            return rows[row * words + word] << 1 | (word == 0 ? 1 : rows[row * words + word - 1] >> 63);
        };
        for (std::size_t end = 1; end <= letters.size() && end < starts.size() + length; ++end) {
            const Word* const mask = masks_[query].of(base_set(letters[end - 1]));
            // Going backwards, each word is updated while those it depends on are still the old ones.
            for (std::size_t row = errors + 1; row-- > 0;) {
                for (std::size_t word = words; word-- > 0;) {
                    rows[row * words + word] =
                        (shifted(row, word) & mask[word]) | (row > 0 ? shifted(row - 1, word) : 0);
                }
            }
            // The verifier adds the count and the clamp.
            if (bit_at(&rows[errors * words], length - 1) != 0)
                queries_.verify(query, text, starts.begin + end - length, hits);
        }
    }
}

}  // namespace nucscan
