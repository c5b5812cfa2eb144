#include "nucscan/match/query_set.hpp"

#include <algorithm>
#include <numeric>

namespace nucscan {

void QuerySet::reserve(std::size_t queries) {
    entries_.reserve(queries);
    allowed_.reserve(queries);
}

QueryId QuerySet::add(std::string_view letters, bool reversed) {
    const auto first_word = static_cast<std::uint32_t>(allowed_.size());
    std::size_t bases = 0;
    for (std::size_t begin = 0; begin < letters.size(); begin += word_bits) {
        BaseWords words{};
        const std::size_t count = std::min(word_bits, letters.size() - begin);
        // Sixteen letters at a time, with the four words side by side in one.
        for (std::size_t part = 0; part < count; part += 16) {
            Word fields = 0;
            for (std::size_t i = 0; i < std::min<std::size_t>(16, count - part); ++i) {
                const std::size_t at = begin + part + i;
                const Word set = base_set(letters[reversed ? letters.size() - 1 - at : at]);
                fields |= (set * 0x0000200040008001 & 0x0001000100010001) << i;
            }
            bases += count_bits(fields);
            for (std::size_t base = 0; base < 4; ++base) {
                words[reversed ? 3 - base : base] |= (fields >> (16 * base) & 0xFFFF) << part;
            }
        }
        allowed_.push_back(words);
    }
    entries_.push_back({first_word, static_cast<std::uint32_t>(letters.size()) & 0x3FFFFFFF,
                        bases == letters.size(), reversed});
    longest_ = std::max(longest_, letters.size());
    return static_cast<QueryId>(entries_.size() - 1);
}

std::vector<QueryId> QuerySet::all() const {
    std::vector<QueryId> ids(size());
    std::iota(ids.begin(), ids.end(), 0);
    return ids;
}

std::size_t QuerySet::longest(std::span<const QueryId> ids) const {
    std::size_t result = 0;
    for (const QueryId query : ids) result = std::max(result, length(query));
    return result;
}

Range QuerySet::clamped(QueryId query) const {
    const std::size_t count = std::min(rules_.clamp, length(query));
    return is_reversed(query) ? Range{0, count} : Range{length(query) - count, length(query)};
}

Word QuerySet::clamp_word(QueryId query, std::size_t position) const {
    const Range range = clamped(query);
    return low_bits(range.end - std::min(range.end, position)) &
           ~low_bits(range.begin - std::min(range.begin, position));
}

BaseSet QuerySet::letter(QueryId query, std::size_t position) const {
    const BaseWords& words = allowed(query, position / word_bits);
    unsigned set = 0;
    for (unsigned base = 0; base < 4; ++base) set |= bit_at(&words[base], position % word_bits) << base;
    return static_cast<BaseSet>(set);
}

std::vector<BaseSet> QuerySet::letters(QueryId query, std::size_t count) const {
    std::vector<BaseSet> result(std::min(count, length(query)));
    for (std::size_t i = 0; i < result.size(); ++i) result[i] = letter(query, i);
    return result;
}

void QuerySet::verify_any(QueryId query, const PackedBases& text, std::size_t start, HitList& hits) const {
    const std::size_t size = length(query);
    const bool strict = rules_.ambiguity == Ambiguity::strict;
    unsigned errors = 0;
    std::size_t unknown = 0;
    for (std::size_t position = 0; position < size; position += word_bits) {
        const BaseWords seen = text.base_words(start + position);
        const BaseWords& wanted = allowed(query, position / word_bits);
        Word shared = 0;
        Word forbidden = 0;
        Word every_base = all_bits;
        Word wildcards = rules_.n_matches_gap ? all_bits : 0;
        for (std::size_t base = 0; base < 4; ++base) {
            shared |= seen[base] & wanted[base];
            forbidden |= seen[base] & ~wanted[base];
            every_base &= seen[base];
            wildcards &= wanted[base];
        }
        const Word window = low_bits(size - position);
        const Word wrong = (strict ? ~shared | forbidden : ~shared) & ~wildcards & window;
        errors += count_bits(wrong);
        if (errors > rules_.max_errors || (wrong != 0 && (wrong & clamp_word(query, position)) != 0)) return;
        unknown += count_bits(every_base & window);
    }
    if (strict || 2 * unknown <= size) hits.add(start, size, query, errors);
}

}  // namespace nucscan
