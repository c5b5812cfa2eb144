#include "nucscan/scan/pattern_set.hpp"

#include <algorithm>

namespace nucscan {
namespace {

bool is_palindrome(std::string_view letters) {
    return std::equal(letters.begin(), letters.end(), letters.rbegin(),
                      [](char a, char b) { return base_set(a) == complement(base_set(b)); });
}

void check_limits(const std::vector<Primer>& patterns, const SearchOptions& options) {
    if (patterns.empty()) throw UsageError("no patterns were given");
    const unsigned errors = options.rules.max_errors;
    std::size_t total = 0;
    for (const Primer& pattern : patterns) {
        const std::size_t length = pattern.sequence.size();
        if (length <= errors) {
            throw UsageError(concat("the number of mismatches or edits (", errors,
                                    ") must be below the length of pattern ", in_quotes(pattern.name), " (",
                                    length, ")"));
        }
        if (length > (errors > 0 ? max_inexact_pattern_length : max_exact_pattern_length)) {
            throw UsageError(concat("pattern ", in_quotes(pattern.name), " has ", length,
                                    " bases, over the limit of ",
                                    errors > 0 ? "10 kbp with mismatches or edits" : "100 Mbp",
                                    "; are the primer file and the genome swapped?"));
        }
        total += length;
    }
    if (patterns.size() > max_patterns || total > max_total_pattern_length) {
        throw UsageError("the patterns are over the limit of 10 million, or of 1 Gbp in all");
    }
}

}  // namespace

PatternSet::PatternSet(std::vector<Primer> patterns, const SearchOptions& options)
    : patterns_(std::move(patterns)), options_(options), queries_(options.rules) {
    check_limits(patterns_, options);
    queries_.reserve(2 * patterns_.size());
    for (std::size_t index = 0; index < patterns_.size(); ++index) add_queries(index);
    matcher_ = make_matcher(options.algorithm, queries_, *options.kernels, options.expected_bases);
}

void PatternSet::add_queries(std::size_t index) {
    const std::string& letters = patterns_[index].sequence;
    const bool merges =
        options_.merge_palindromes && options_.strands == Strands::both && is_palindrome(letters);
    for (const bool reverse : {false, true}) {
        if (options_.strands == (reverse ? Strands::forward : Strands::reverse)) continue;
        if (reverse && merges && !strands_of_palindromes_differ()) continue;
        queries_.add(letters, reverse);
        pattern_of_query_.push_back(static_cast<std::uint32_t>(index));
        is_mirror_.push_back(reverse && merges);
        if (letters.size() > 16) continue;
        double chance = 1;
        for (const char letter : letters) chance *= size_of(base_set(letter)) / 4.0;
        hits_per_base_ += chance;
    }
}

std::string PatternSet::describe() const {
    return concat("engine: ", matcher_->describe(), "; instructions: ", options_.kernels->name);
}

void PatternSet::search(const Chunk& chunk, Scope scope, const Receiver& receive) const {
    if (std::ranges::all_of(chunk.segments, [](const Segment& segment) { return segment.owned.empty(); }))
        return;
    const auto field = scope != Scope::all ? &Segment::owned : &Segment::bases;
    const std::size_t end = (chunk.segments.back().*field).end;

    // Where hits are dense the chunk is taken in slices, which are shortened until their hits fit.
    const std::size_t limit = std::max({std::size_t{1} << 17, 4 * queries_.size(), 2 * queries_.longest()});
    auto slice = static_cast<std::size_t>(1 + static_cast<double>(limit) / (8 * hits_per_base_ + 1e-4));
    // Sorting also sets records apart, and drops the hits that several seeds of one pattern found.
    const bool needs_sorting = scope != Scope::owned_in_any_order || chunk.segments.size() > 1 ||
                               options_.rules.max_errors > 0 || options_.rules.ambiguity != Ambiguity::strict;
    HitList hits;
    for (std::size_t begin = (chunk.segments.front().*field).begin; begin < end;) {
        const Range starts{begin, std::min(end, begin + slice)};
        hits.reset(starts.size() > 1 ? limit : std::numeric_limits<std::size_t>::max());
        try {
            matcher_->find(chunk.bases, starts, hits);
        } catch (const HitList::Full&) {
            slice = (starts.size() + 3) / 4;
            continue;
        }
        if (hits.size() < limit / 16) slice = 2 * starts.size();
        if (needs_sorting) hits.sort();
        deliver(chunk, scope, hits.hits(), receive);
        begin = starts.end;
    }
}

/// The matcher saw the records end to end, so some of its hits belong to none.
void PatternSet::deliver(const Chunk& chunk, Scope scope, std::span<Hit> hits,
                         const Receiver& receive) const {
    const bool has_mirrors = strands_of_palindromes_differ();
    auto segment = chunk.segments.begin();
    for (std::size_t next = 0; next < hits.size();) {
        segment = std::partition_point(segment, chunk.segments.end(), [&](const Segment& other) {
            return other.bases.end <= hits[next].start;
        });
        const Range wanted = scope != Scope::all ? segment->owned : segment->bases;
        const std::size_t first = next;
        std::size_t kept = next;
        for (; next < hits.size() && hits[next].start < segment->bases.end; ++next) {
            const Hit& hit = hits[next];
            if (hit.start < wanted.begin || hit.start >= wanted.end || !segment->holds(hit.start, hit.length))
                continue;
            const bool repeats_twin =
                has_mirrors && is_mirror_[hit.query] && kept > first && hits[kept - 1].start == hit.start &&
                hits[kept - 1].length == hit.length && hits[kept - 1].query + 1 == hit.query;
            if (!repeats_twin) hits[kept++] = hit;
        }
        if (kept > first) receive(*segment, hits.subspan(first, kept - first));
    }
}

void PatternSet::append_matched(const Chunk& chunk, const Hit& hit, std::string& text) const {
    const std::string& pattern = patterns_[pattern_index(hit)].sequence;
    const bool reverse = is_reverse(hit);
    const std::size_t begin = text.size();
    text.resize(begin + hit.length);
    for (std::size_t i = 0; i < hit.length; ++i) {
        const BaseSet seen =
            reverse ? complement(chunk.bases.letter(hit.end() - 1 - i)) : chunk.bases.letter(hit.start + i);
        const bool agrees = hit.errors == 0 || matches(seen, base_set(pattern[i]), options_.rules.ambiguity);
        text[begin + i] = agrees ? letter_of(seen) : to_lower(letter_of(seen));
    }
}

void PatternSet::warn_if_swapped(const ScanSummary& summary, const Warn& warn) const {
    const auto is_longer = [&](const Primer& pattern) {
        return pattern.sequence.size() > summary.longest_record;
    };
    if (summary.records > 0 && queries_.longest() > 200 && std::ranges::all_of(patterns_, is_longer)) {
        warn("every pattern is longer than every record; are the primer file and the genome swapped?");
    }
}

}  // namespace nucscan
