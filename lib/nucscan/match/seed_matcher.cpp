#include "nucscan/match/seed_matcher.hpp"

#include "nucscan/match/aho_corasick.hpp"
#include "nucscan/match/kmp.hpp"
#include "nucscan/match/piece_matcher.hpp"

namespace nucscan {

SeedMatcher::SeedMatcher(const QuerySet& queries, std::vector<QueryId> ids, SeedIndex index)
    : queries_(queries), ids_(std::move(ids)), index_(std::move(index)) {
    for (const QueryId query : ids_) total_length_ += queries.length(query);
    if (queries.rules().max_errors > 0) return;
    // The automaton takes about 32 bytes a letter, and KMP a pass over the text for each query.
    constexpr std::size_t automaton_letters = 32 << 20;
    if (ids_.size() <= 4 || (total_length_ > automaton_letters && ids_.size() <= 256)) {
        fallback_ = Fallback::kmp;
    } else if (total_length_ <= automaton_letters) {
        fallback_ = Fallback::aho_corasick;
    }
}

const Matcher& SeedMatcher::linear_matcher() const {
    std::call_once(linear_built_, [this] {
        if (fallback_ == Fallback::kmp) {
            linear_ = std::make_unique<PieceMatcher<KmpSearch>>(queries_, ids_);
        } else {
            linear_ = std::make_unique<AhoCorasickMatcher>(queries_, ids_);
        }
    });
    return *linear_;
}

void SeedMatcher::find(const PackedBases& text, Range starts, HitList& hits) const {
    const std::size_t earlier_hits = hits.size();
    // In verified words. Any matcher pays for the hits, so each earns a few.
    const std::size_t budget = starts.size() + total_length_ / 16 + 256;
    std::size_t work = 0;
    const bool finished = index_.find(text, starts, [&](std::span<const SeedIndex::Candidate> candidates) {
        for (const auto& candidate : candidates) queries_.prefetch(candidate.query);
        for (const auto& [query, position, offset] : candidates) {
            if (position < starts.begin + offset || position >= starts.end + offset) continue;
            queries_.verify(query, text, position - offset, hits);
            work += words_for(queries_.length(query));
        }
        return fallback_ == Fallback::none || work <= budget + 2 * (hits.size() - earlier_hits);
    });
    if (finished) return;
    hits.truncate(earlier_hits);
    linear_matcher().find(text, starts, hits);
}

std::string SeedMatcher::describe() const {
    const std::array<const char*, 3> fallbacks{"", "; kmp on repeats", "; aho-corasick on repeats"};
    return concat("seeds (", ids_.size(), " queries, ", index_.describe(),
                  fallbacks[static_cast<std::size_t>(fallback_)], ")");
}

}  // namespace nucscan
