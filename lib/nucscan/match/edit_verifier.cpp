#include "nucscan/match/edit_verifier.hpp"

#include "nucscan/match/banded_alignment.hpp"

namespace nucscan {

EditVerifier::EditVerifier(std::string_view pattern, const MatchRules& rules)
    : rules_(rules),
      letters_(sets_of(pattern)),
      clamp_(std::min(rules.clamp, pattern.size())),
      masks_(free_letters(), rules.ambiguity) {}

void EditVerifier::find_ends(const StrandView& text, Range positions, MyersColumn& column,
                             std::vector<End>& ends) const {
    const auto clamp_matches = [&](std::size_t start) {
        std::size_t i = 0;
        while (i < clamp_ && matches(text[start + i], letters_[length() - clamp_ + i], rules_.ambiguity)) ++i;
        return i == clamp_;
    };
    column.reset(masks_);
    // No match that ends in `positions` can begin earlier than this.
    std::size_t read = positions.begin - std::min(positions.begin, length() + rules_.max_errors);
    for (; read + clamp_ < positions.end; column.advance(text[read++])) {
        const std::size_t end = read + clamp_;
        if (column.distance() <= rules_.max_errors && end >= positions.begin && clamp_matches(read)) {
            ends.push_back({end, static_cast<unsigned>(column.distance())});
        }
        if (end + 1 == positions.end) break;
    }
}

bool EditVerifier::is_reported(std::span<const End> ends, std::size_t index) const {
    const End end = ends[index];
    if (end.edits == 0) return true;
    for (std::size_t i = index + 1; i < ends.size() && ends[i].position <= end.position + rules_.max_errors;
         ++i) {
        if (ends[i].edits <= end.edits) return false;
    }
    for (std::size_t i = index; i-- > 0 && ends[i].position + rules_.max_errors >= end.position;) {
        if (ends[i].edits < end.edits) return false;
    }
    return true;
}

std::optional<Range> EditVerifier::match_at(const StrandView& text, End end) const {
    std::size_t free_length = length() - clamp_;
    if (end.edits > 0) {
        // Aligned backwards from the end, the last row has the cost of every start.
        const std::size_t free_end = end.position - clamp_;
        const std::vector<BaseSet> pattern(free_letters().rbegin(), free_letters().rend());
        std::vector<BaseSet> before =
            text.letters({free_end - std::min(free_end, pattern.size() + end.edits), free_end});
        std::ranges::reverse(before);
        const BandedAlignment alignment(pattern, before, end.edits, rules_.ambiguity);
        // The pattern's own length first, then one less, one more, two less and so on.
        for (std::size_t step = 1; alignment.distance(pattern.size(), free_length) != end.edits; ++step) {
            free_length = step % 2 == 1 ? free_length - step : free_length + step;
        }
    }
    const Range match{end.position - clamp_ - free_length, end.position};
    if (rules_.ambiguity == Ambiguity::possible &&
        2 * std::ranges::count(text.letters(match), any_base) > std::ssize(match)) {
        return std::nullopt;
    }
    return match;
}

std::string EditVerifier::operations(std::span<const BaseSet> match) const {
    const BandedAlignment alignment(free_letters(), match.first(match.size() - clamp_), rules_.max_errors,
                                    rules_.ambiguity);
    return alignment.operations() + std::string(clamp_, '=');
}

}  // namespace nucscan
