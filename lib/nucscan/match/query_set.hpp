#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "nucscan/match/hits.hpp"
#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {

struct MatchRules {
    unsigned max_errors = 0;
    /// How many letters at a query's 3' end must match.
    std::size_t clamp = 0;
    Ambiguity ambiguity = Ambiguity::strict;
    /// For filters in which N stands for an edit. Only the shared verifier heeds it, so it holds for `auto`.
    bool n_matches_gap = false;
};

/// The strings that matchers look for, as they read on the forward strand, and the rules for a match.
class QuerySet {
public:
    /// Filters choose their letters among this many at a query's start.
    static constexpr std::size_t head_length = 16384;

    explicit QuerySet(const MatchRules& rules) : rules_(rules) {}

    void reserve(std::size_t queries);
    /// Adds IUPAC letters, or their reverse complement, whose 3' end is then on the left.
    QueryId add(std::string_view letters, bool reversed = false);

    [[nodiscard]] const MatchRules& rules() const { return rules_; }
    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] std::vector<QueryId> all() const;
    [[nodiscard]] std::size_t length(QueryId query) const { return entries_[query].length; }
    [[nodiscard]] std::size_t longest() const { return longest_; }
    [[nodiscard]] std::size_t longest(std::span<const QueryId> ids) const;
    /// Whether the query is made of A, C, G and T alone.
    [[nodiscard]] bool is_plain(QueryId query) const { return entries_[query].plain; }
    [[nodiscard]] bool is_reversed(QueryId query) const { return entries_[query].reversed; }
    [[nodiscard]] Range clamped(QueryId query) const;
    [[nodiscard]] BaseSet letter(QueryId query, std::size_t position) const;
    /// The first `count` letters, or all if there are fewer.
    [[nodiscard]] std::vector<BaseSet> letters(QueryId query, std::size_t count = head_length) const;
    /// The letters from 64 `word` on. Past the query's end no base is allowed.
    [[nodiscard]] const BaseWords& allowed(QueryId query, std::size_t word) const {
        return allowed_[entries_[query].first_word + word];
    }

    /// The verifier that all matchers share: adds a hit if the query matches at `start`.
    void verify(QueryId query, const PackedBases& text, std::size_t start, HitList& hits) const {
        const Entry& entry = entries_[query];
        if (start + entry.length > text.size()) return;
        const simd::Planes planes = text.planes();
        const Word window = low_bits(entry.length);
        if (entry.length > word_bits || (bits_at(planes.other, start) & window) != 0) {
            verify_any(query, text, start, hits);
            return;
        }
        const auto& [a, c, g, t] = allowed_[entry.first_word];
        const Word low = bits_at(planes.low, start);
        const Word high = bits_at(planes.high, start);
        const Word wrong = ~((high & (g ^ (low & (g ^ t)))) | (~high & (a ^ (low & (a ^ c))))) & window;
        const unsigned errors = count_bits(wrong);
        if (errors > rules_.max_errors) return;
        if (errors == 0 || (wrong & clamp_word(query, 0)) == 0) hits.add(start, entry.length, query, errors);
    }

    void prefetch(QueryId query) const { __builtin_prefetch(&allowed_[entries_[query].first_word]); }

private:
    struct Entry {
        std::uint32_t first_word;
        std::uint32_t length : 30;
        bool plain : 1;
        bool reversed : 1;
    };

    void verify_any(QueryId query, const PackedBases& text, std::size_t start, HitList& hits) const;
    [[nodiscard]] Word clamp_word(QueryId query, std::size_t position) const;

    MatchRules rules_;
    std::vector<Entry> entries_;
    std::vector<BaseWords> allowed_;
    std::size_t longest_ = 0;
};

}  // namespace nucscan
