#pragma once

#include <optional>

#include "nucscan/match/myers.hpp"
#include "nucscan/match/query_set.hpp"
#include "nucscan/sequence/strand_view.hpp"

namespace nucscan {

/// Judges the matches of one pattern with substitutions, insertions and deletions.
///
/// The clamped letters must match as they stand, so only the letters before them are aligned.
class EditVerifier {
public:
    struct End {
        std::size_t position;
        unsigned edits;
    };

    EditVerifier(std::string_view pattern, const MatchRules& rules);

    [[nodiscard]] std::size_t length() const { return letters_.size(); }

    /// Appends the ends in `positions` at which the pattern matches within the edits allowed.
    void find_ends(const StrandView& text, Range positions, MyersColumn& column,
                   std::vector<End>& ends) const;

    /// Whether an end is the one that stands for its site: exact, or with no better or equal and later one
    /// near.
    [[nodiscard]] bool is_reported(std::span<const End> ends, std::size_t index) const;

    /// The match that has this end, unless the rule for ambiguous letters skips it.
    [[nodiscard]] std::optional<Range> match_at(const StrandView& text, End end) const;

    /// See BandedAlignment::operations.
    [[nodiscard]] std::string operations(std::span<const BaseSet> match) const;

private:
    [[nodiscard]] std::span<const BaseSet> free_letters() const {
        return std::span(letters_).first(letters_.size() - clamp_);
    }

    MatchRules rules_;
    std::vector<BaseSet> letters_;
    std::size_t clamp_;
    LetterMasks masks_;
};

}  // namespace nucscan
