#include "nucscan/scan/pattern_set.hpp"

#include <algorithm>

#include "nucscan/sequence/strand_view.hpp"

namespace nucscan {
namespace {

void check_limits(const std::vector<Primer>& patterns, const SearchOptions& options) {
    if (patterns.empty()) throw UsageError("no patterns were given");
    if (options.genetic_code && options.indels)
        throw UsageError("peptides can be sought with mismatches, but not with edits");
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
    : patterns_(std::move(patterns)), options_(options) {
    check_limits(patterns_, options);
    queries_.reserve(2 * patterns_.size());
    for (std::uint32_t index = 0; index < patterns_.size(); ++index) add_queries(index);
    const auto make = options.genetic_code                             ? make_peptide_search
                      : options.indels && options.rules.max_errors > 0 ? make_edit_search
                                                                       : make_substitution_search;
    method_ = make(queries_, options);
}

bool PatternSet::is_merged_palindrome(std::string_view letters) const {
    return options_.merge_palindromes && options_.strands == Strands::both && !options_.genetic_code &&
           is_palindrome(letters);
}

void PatternSet::add_queries(std::uint32_t index) {
    const std::string& letters = patterns_[index].sequence;
    const bool is_merged = is_merged_palindrome(letters);
    // Only the rules that look at the 3' end make the strands of a palindrome differ.
    const bool strands_differ =
        options_.rules.max_errors > 0 && (options_.rules.clamp > 0 || options_.indels);
    has_twins_ = has_twins_ || (is_merged && strands_differ);
    for (const bool reverse : {false, true}) {
        if (options_.strands == (reverse ? Strands::forward : Strands::reverse)) continue;
        if (reverse && is_merged && !strands_differ) continue;
        queries_.push_back({letters, index, reverse});
        if (letters.size() <= 16 && !options_.genetic_code) hits_per_base_ += chance_of(letters);
    }
}

std::string PatternSet::describe() const {
    return concat("engine: ", method_->describe(), "; instructions: ", options_.kernels->name);
}

void PatternSet::search(const Chunk& chunk, Scope scope, const Receiver& receive) const {
    if (std::ranges::all_of(chunk.segments, [](const Segment& segment) { return segment.owned.empty(); }))
        return;
    const auto field = scope != Scope::all ? &Segment::owned : &Segment::bases;
    const std::size_t end = (chunk.segments.back().*field).end;

    // Where hits are dense the chunk is taken in slices, which are shortened until their hits fit.
    const std::size_t limit = std::max({std::size_t{1} << 17, 4 * queries_.size(), 2 * reach().after});
    auto slice = static_cast<std::size_t>(1 + static_cast<double>(limit) / (8 * hits_per_base_ + 1e-4));
    // Sorting also sets records apart, and drops the hits that several seeds of one pattern found.
    const bool needs_sorting = scope != Scope::owned_in_any_order || chunk.segments.size() > 1 ||
                               options_.rules.max_errors > 0 || options_.rules.ambiguity != Ambiguity::strict;
    HitList hits;
    for (std::size_t begin = (chunk.segments.front().*field).begin; begin < end;) {
        const Range starts{begin, std::min(end, begin + slice)};
        hits.reset(starts.size() > 1 ? limit : std::numeric_limits<std::size_t>::max());
        try {
            method_->find(chunk, starts, hits);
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
            const bool repeats_twin = has_twins_ && kept > first && hits[kept - 1].start == hit.start &&
                                      hits[kept - 1].length == hit.length &&
                                      pattern_index(hits[kept - 1]) == pattern_index(hit) &&
                                      is_merged_palindrome(queries_[hit.query].letters);
            if (!repeats_twin) hits[kept++] = hit;
        }
        if (kept > first) receive(*segment, hits.subspan(first, kept - first));
    }
}

std::string PatternSet::append_matched(const Chunk& chunk, const Hit& hit, std::string& text) const {
    const StrandView view(chunk.bases, {hit.start, hit.end()}, is_reverse(hit));
    const std::size_t begin = text.size();
    text.resize(begin + hit.length);
    for (std::size_t i = 0; i < hit.length; ++i) text[begin + i] = letter_of(view[i]);
    if (hit.errors == 0) return has_indels() ? concat(hit.length, '=') : "";
    return method_->mark_differences(hit, std::span(text).subspan(begin));
}

void PatternSet::warn_if_swapped(const ScanSummary& summary, const Warn& warn) const {
    const auto is_longer = [&](const Primer& pattern) {
        return pattern.sequence.size() > summary.longest_record;
    };
    if (summary.records > 0 && reach().after > 200 && std::ranges::all_of(patterns_, is_longer)) {
        warn("every pattern is longer than every record; are the primer file and the genome swapped?");
    }
}

}  // namespace nucscan
