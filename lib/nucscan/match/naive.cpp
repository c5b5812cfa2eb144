#include "nucscan/match/naive.hpp"

namespace nucscan {

void NaiveMatcher::find(const PackedBases& text, Range starts, HitList& hits) const {
    const MatchRules& rules = queries_.rules();
    std::vector<BaseSet> seen(std::min(text.size(), starts.end + queries_.longest()) - starts.begin);
    for (std::size_t i = 0; i < seen.size(); ++i) seen[i] = text.letter(starts.begin + i);

    for (QueryId query = 0; query < queries_.size(); ++query) {
        const std::vector<BaseSet> wanted = queries_.letters(query, queries_.length(query));
        const Range clamped = queries_.clamped(query);
        for (std::size_t start = 0; start < starts.size() && start + wanted.size() <= seen.size(); ++start) {
            unsigned errors = 0;
            std::size_t unknown = 0;
            std::size_t i = 0;
            for (; i < wanted.size(); ++i) {
                if (seen[start + i] == any_base) ++unknown;
                if (matches(seen[start + i], wanted[i], rules.ambiguity)) continue;
                if (++errors > rules.max_errors || (i >= clamped.begin && i < clamped.end)) break;
            }
            if (i < wanted.size()) continue;
            if (rules.ambiguity == Ambiguity::possible && 2 * unknown > wanted.size()) continue;
            hits.add(starts.begin + start, wanted.size(), query, errors);
        }
    }
}

}  // namespace nucscan
