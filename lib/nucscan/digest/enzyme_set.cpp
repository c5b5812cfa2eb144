#include "nucscan/digest/enzyme_set.hpp"

#include <algorithm>
#include <map>
#include <utility>

namespace nucscan {
namespace {

std::int64_t wrap(std::int64_t position, std::int64_t length) {
    return (position % length + length) % length;
}

bool can_match_both_strands(std::string_view site) {
    return std::equal(site.begin(), site.end(), site.rbegin(),
                      [](char a, char b) { return (base_set(a) & complement(base_set(b))) != 0; });
}

}  // namespace

EnzymeSet::EnzymeSet(std::vector<Enzyme> enzymes, const EnzymeOptions& options, SearchOptions search)
    : enzymes_(std::move(enzymes)), end_rule_(options.end_rule) {
    std::vector<Primer> patterns;
    std::map<std::string, std::size_t> pattern_of_site;
    for (std::size_t enzyme = 0; enzyme < enzymes_.size(); ++enzyme) {
        const Sensitivity sensitivity = sensitivity_of(enzymes_[enzyme]);
        for (const Recognition& site : enzymes_[enzyme].sites) {
            const std::string letters = std::min(site.site, reverse_complement(site.site));
            const auto [entry, is_new] = pattern_of_site.emplace(letters, patterns.size());
            if (is_new) patterns.push_back({letters, letters});
            behaviours_of_pattern_.resize(patterns.size());
            if (sensitivity.needs_dam && options.methylation && !options.methylation->dam) continue;
            add_site(entry->second, site, letters != site.site, enzyme,
                     sensitivity.blocked & options.methylation.value_or(Methylases()));
        }
    }
    search.rules = {};
    search.strands = Strands::both;
    sites_ = std::make_unique<PatternSet>(std::move(patterns), search);
    // One base more shows whether a cut is strictly inside the record.
    reach_.after = std::max(reach_.after, sites_->reach().after + methylation_reach) + 1;
    reach_.before = reach_.after;
}

void EnzymeSet::add_site(std::size_t pattern, const Recognition& site, bool is_flipped, std::size_t enzyme,
                         Methylases blocked) {
    Behaviour behaviour{{}, blocked, {}};
    for (const bool reverse : {false, true}) {
        for (const CutPair cut : site.cuts) {
            const StrandCut entry{reverse ? cut.mirrored(site.length()) : cut, reverse};
            behaviour.cuts[reverse != is_flipped ? 2 : 1].push_back(entry);
            const auto distance = std::max(std::abs(entry.offsets.top), std::abs(entry.offsets.bottom));
            reach_.after = std::max(reach_.after, static_cast<std::size_t>(distance));
            if (std::ranges::count(behaviour.cuts[3], entry.offsets, &StrandCut::offsets) == 0) {
                behaviour.cuts[3].push_back(entry);
            } else if (!site.is_palindrome() && can_match_both_strands(site.site)) {
                sites_differ_ = true;
            }
        }
    }
    if (blocked.any()) sites_differ_ = true;
    // A palindrome comes as one hit, which stands for both strands.
    if (site.is_palindrome()) behaviour.cuts[1] = behaviour.cuts[3];

    std::vector<std::size_t>& known = behaviours_of_pattern_[pattern];
    auto same = std::ranges::find_if(known, [&](std::size_t index) {
        return behaviours_[index].cuts == behaviour.cuts && behaviours_[index].blocked == blocked;
    });
    if (same == known.end()) {
        same = known.insert(same, behaviours_.size());
        behaviours_.push_back(std::move(behaviour));
    }
    behaviours_[*same].enzymes.push_back(static_cast<std::uint32_t>(enzyme));
}

template <typename Visit>
void EnzymeSet::visit_cuts(const Chunk& chunk, const Segment& segment, std::span<const Hit> hits,
                           Visit visit) const {
    const auto length = static_cast<std::int64_t>(segment.length);
    const bool is_tiny_circle = segment.circular && segment.length <= reach_.total();
    for (std::size_t i = 0; i < hits.size(); ++i) {
        const Hit& hit = hits[i];
        const std::size_t pattern = sites_->pattern_index(hit);
        const bool has_twin = i + 1 < hits.size() && hits[i + 1].start == hit.start &&
                              sites_->pattern_index(hits[i + 1]) == pattern;
        const std::size_t strands = has_twin ? 3 : sites_->is_reverse(hit) ? 2 : 1;
        if (has_twin) ++i;
        const auto start = static_cast<std::int64_t>(segment.position(hit.start));
        const auto is_inside = [&](int offset) { return start + offset > 0 && start + offset < length; };

        for (const std::size_t index : behaviours_of_pattern_[pattern]) {
            const Behaviour& behaviour = behaviours_[index];
            if (behaviour.blocked.any() &&
                is_methylated(chunk.bases, {hit.start, hit.end()}, segment.bases, behaviour.blocked)) {
                continue;
            }
            const std::vector<StrandCut>& cuts = behaviour.cuts[strands];
            for (auto cut = cuts.begin(); cut != cuts.end(); ++cut) {
                const auto falls_on_it = [&](const StrandCut& other) {
                    return (other.offsets.top - cut->offsets.top) % length == 0 &&
                           (other.offsets.bottom - cut->offsets.bottom) % length == 0;
                };
                if (is_tiny_circle && std::any_of(cuts.begin(), cut, falls_on_it)) continue;
                if (segment.circular || end_rule_ == EndRule::any_site ||
                    (is_inside(cut->offsets.top) &&
                     (end_rule_ == EndRule::forward_strand || is_inside(cut->offsets.bottom)))) {
                    visit(hit, index, *cut);
                }
            }
        }
    }
}

std::vector<std::vector<Cut>> EnzymeSet::cut(const Chunk& chunk, bool with_overhangs) const {
    std::vector<std::vector<Cut>> result(chunk.segments.size());
    sites_->search(chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
        std::vector<Cut>& cuts = result[chunk.index_of(segment)];
        if (cuts.empty()) cuts.reserve(hits.size());
        visit_cuts(chunk, segment, hits, [&](const Hit& hit, std::size_t behaviour, const StrandCut& found) {
            const auto place = [&](int offset) {
                const std::int64_t position = static_cast<std::int64_t>(segment.position(hit.start)) + offset;
                return segment.circular ? wrap(position, static_cast<std::int64_t>(segment.length))
                                        : position;
            };
            Cut cut{place(found.offsets.top),
                    place(found.offsets.bottom),
                    static_cast<std::uint64_t>(place(0)),
                    hit.length,
                    0,
                    found.offsets,
                    found.reverse};
            if (with_overhangs) {
                const auto [left, right] = std::minmax(found.offsets.top, found.offsets.bottom);
                cut.overhang =
                    chunk.bases.letters({std::size_t{hit.start} + left, std::size_t{hit.start} + right});
            }
            for (const std::uint32_t enzyme : behaviours_[behaviour].enzymes)
                cuts.emplace_back(cut).enzyme = enzyme;
        });
    });
    return result;
}

void EnzymeSet::count(const Chunk& chunk,
                      const std::function<void(const Segment&, std::size_t, std::uint64_t)>& add) const {
    std::vector<std::uint64_t> counts(behaviours_.size());
    // Twins must be next to each other, and methylation differs from site to site. Otherwise all hits of a
    // query make the same cuts, away from the ends, so they need no sorting and one of each run stands for
    // the rest.
    const auto is_tiny_circle = [&](const Segment& segment) {
        return segment.circular && segment.length <= reach_.total();
    };
    const bool one_by_one = sites_differ_ || std::ranges::any_of(chunk.segments, is_tiny_circle);
    const auto scope = one_by_one ? PatternSet::Scope::owned : PatternSet::Scope::owned_in_any_order;
    sites_->search(chunk, scope, [&](const Segment& segment, std::span<const Hit> hits) {
        const auto tally = [&](std::span<const Hit> some, std::size_t weight) {
            visit_cuts(chunk, segment, some, [&](const Hit&, std::size_t behaviour, const StrandCut&) {
                counts[behaviour] += weight;
            });
        };
        const auto is_inner = [&](const Hit& hit) {
            return hit.start >= segment.bases.begin + reach_.before &&
                   hit.start + reach_.after < segment.bases.end;
        };
        if (one_by_one) tally(std::exchange(hits, {}), 1);
        while (!hits.empty()) {
            std::size_t run = 1;
            if (is_inner(hits[0])) {
                while (run < hits.size() && hits[run].query == hits[0].query && is_inner(hits[run])) ++run;
            }
            tally(hits.first(1), run);
            hits = hits.subspan(run);
        }
        for (std::size_t index = 0; index < counts.size(); ++index) {
            if (counts[index] == 0) continue;
            for (const std::uint32_t enzyme : behaviours_[index].enzymes) add(segment, enzyme, counts[index]);
            counts[index] = 0;
        }
    });
}

}  // namespace nucscan
