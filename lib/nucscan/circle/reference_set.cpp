#include "nucscan/circle/reference_set.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "nucscan/base/parallel.hpp"
#include "nucscan/circle/aligner.hpp"

namespace nucscan {
namespace {

/// With no more references of one length than this, trying each is quicker than a fingerprint.
constexpr std::size_t few = 3;
constexpr std::size_t max_alignments = 16;
/// A sketch with fewer samples says too little to rule anything out.
constexpr std::size_t telling_samples = 100;

std::size_t fingerprint(std::string_view letters) {
    return std::hash<std::string>()(canonical_form(letters, true).letters);
}

void keep_better(std::optional<ReferenceSet::Match>& best, const CircleRecord& reference,
                 const std::optional<CircleMatch>& match) {
    if (match && (!best || std::pair(*match, &reference) < std::pair(best->match, best->reference)))
        best = {&reference, *match};
}

}  // namespace

const char* ReferenceSet::Match::verdict() const {
    return match.edits > 0 ? "similar" : match.orientation == Orientation() ? "identical" : "rotation";
}

ReferenceSet::ReferenceSet(std::vector<CircleRecord> references, double min_identity, unsigned threads)
    : references_(std::move(references)),
      min_identity_(min_identity),
      threads_(threads),
      kmer_length_(min_identity >= 0.85 ? 16 : 12),
      by_length_(references_.size()),
      fingerprints_(references_.size()) {
    std::iota(by_length_.begin(), by_length_.end(), 0);
    std::ranges::stable_sort(by_length_, {},
                             [&](std::size_t index) { return references_[index].letters.size(); });
    parallel_for(references_.size(), threads, [&](std::size_t rank) {
        const std::string& letters = ranked(rank).letters;
        const auto [begin, end] = ranks_with_lengths(letters.size(), letters.size());
        if (end - begin > few) fingerprints_[rank] = fingerprint(letters);
    });
}

std::pair<std::size_t, std::size_t> ReferenceSet::ranks_with_lengths(std::size_t shortest,
                                                                     std::size_t longest) const {
    const auto length = [&](std::size_t index) { return references_[index].letters.size(); };
    return {std::ranges::lower_bound(by_length_, shortest, {}, length) - by_length_.begin(),
            std::ranges::upper_bound(by_length_, longest, {}, length) - by_length_.begin()};
}

std::optional<ReferenceSet::Match> ReferenceSet::exact_match(const CircleRecord& query) const {
    const auto [begin, end] = ranks_with_lengths(query.letters.size(), query.letters.size());
    const std::size_t wanted = end - begin > few ? fingerprint(query.letters) : 0;
    std::optional<Match> best;
    for (std::size_t rank = begin; rank < end && !(best && best->match.orientation == Orientation());
         ++rank) {
        if (fingerprints_[rank] != wanted) continue;
        keep_better(
            best, ranked(rank),
            match_exactly(query.letters, ranked(rank).letters, query.circular && ranked(rank).circular));
    }
    return best;
}

void ReferenceSet::build_index() const {
    sketches_.resize(references_.size());
    parallel_for(references_.size(), threads_, [&](std::size_t rank) {
        const CircleRecord& reference = ranked(rank);
        sketches_[rank].emplace(reference.letters, reference.circular, kmer_length_,
                                Sketch::sparseness_for(reference.letters.size()));
    });
    std::vector<std::uint64_t> entries;
    for (std::size_t rank = 0; rank < sketches_.size(); ++rank) {
        for (const Sketch::Sample& sample : sketches_[rank]->samples)
            entries.push_back(std::uint64_t{sample.hash} << 32 | rank);
    }
    std::ranges::sort(entries);
    for (const std::uint64_t entry : entries) {
        const auto hash = static_cast<std::uint32_t>(entry >> 32);
        const auto rank = static_cast<std::uint32_t>(entry);
        if (postings_.empty() || postings_.back().hash != hash || postings_.back().last + 1 != rank)
            postings_.push_back({hash, rank, rank});
        postings_.back().last = rank;
    }
}

Sketch ReferenceSet::sketch_of(const CircleRecord& query) const {
    // As dense as that of the shortest reference that could match, so that it has all samples that any
    // shares.
    const std::size_t shortest = query.letters.size() - edit_budget(query.letters.size(), min_identity_);
    return {query.letters, query.circular, kmer_length_, Sketch::sparseness_for(shortest)};
}

/// The references that share enough k-mers, with the fewest estimated edits first.
std::vector<std::size_t> ReferenceSet::likely_ranks(const Sketch& query, std::size_t begin,
                                                    std::size_t end) const {
    std::vector<int> changes(end - begin + 1);
    for (const Sketch::Sample& sample : query.samples) {
        const auto place = [](const Posting& posting) {
            return std::pair<std::uint32_t, std::size_t>(posting.hash, posting.last);
        };
        auto posting = std::ranges::lower_bound(postings_, std::pair(sample.hash, begin), {}, place);
        for (; posting != postings_.end() && posting->hash == sample.hash && posting->first < end;
             ++posting) {
            ++changes[std::max<std::size_t>(posting->first, begin) - begin];
            --changes[std::min<std::size_t>(posting->last + 1, end) - begin];
        }
    }
    // An edit spoils at most k k-mers. Where that bound says nothing, far fewer than scattered edits leave
    // must do.
    const double k = kmer_length_;
    const double spoiled = k * (1 - min_identity_) / min_identity_;
    std::vector<std::pair<double, std::size_t>> estimates;
    double shared = 0;
    for (std::size_t rank = begin; rank < end; ++rank) {
        shared += changes[rank - begin];
        const Sketch& sketch = *sketches_[rank];
        const auto samples = static_cast<double>(sketch.samples.size());
        const auto length = static_cast<double>(sketch.length);
        // In a repetitive molecule a few edits can spoil all the k-mers that are distinct.
        const double expected = std::ldexp(length, -static_cast<int>(Sketch::sparseness_for(sketch.length)));
        const double needed =
            std::max(samples - 1.5 * spoiled * expected - k, samples * std::pow(min_identity_, k) / 8);
        if (sketch.samples.size() >= telling_samples && shared < needed) continue;
        const double edits = (samples - shared) * length / (samples + 1) / k;
        estimates.emplace_back(edits + std::abs(length - static_cast<double>(query.length)), rank);
    }
    std::ranges::sort(estimates);
    std::vector<std::size_t> ranks(std::min(estimates.size(), max_alignments));
    for (std::size_t i = 0; i < ranks.size(); ++i) ranks[i] = estimates[i].second;
    return ranks;
}

std::optional<ReferenceSet::Match> ReferenceSet::close_match(const CircleRecord& query) const {
    const std::size_t length = query.letters.size();
    const auto longest =
        static_cast<std::size_t>(std::min(1e18, static_cast<double>(length) / min_identity_ + 1e-6));
    const auto [begin, end] = ranks_with_lengths(length - edit_budget(length, min_identity_), longest);
    if (begin == end || edit_budget(longest, min_identity_) == 0) return std::nullopt;
    std::call_once(indexed_, [this] { build_index(); });

    const Sketch sketch = sketch_of(query);
    std::optional<Match> best;
    for (const std::size_t rank : likely_ranks(sketch, begin, end)) {
        const CircleRecord& reference = ranked(rank);
        const std::size_t budget = edit_budget(std::max(length, reference.letters.size()), min_identity_);
        keep_better(best, reference,
                    match_closely({query.letters, sketch}, {reference.letters, *sketches_[rank]},
                                  query.circular && reference.circular,
                                  best ? std::min(budget, best->match.edits) : budget));
    }
    return best;
}

std::optional<ReferenceSet::Match> ReferenceSet::best_match(const CircleRecord& query) const {
    const std::optional<Match> exact = exact_match(query);
    return exact ? exact : close_match(query);
}

std::optional<Orientation> ReferenceSet::orientation_like_match(const CircleRecord& query) const {
    const std::optional<Match> best = best_match(query);
    if (!best) return std::nullopt;
    // With the roles exchanged, the match says how to turn the query.
    const CircleRecord& reference = *best->reference;
    const std::size_t budget =
        edit_budget(std::max(query.letters.size(), reference.letters.size()), min_identity_);
    const std::optional<CircleMatch> match =
        best->match.edits == 0 ? match_exactly(reference.letters, query.letters, true)
                               : match_closely({reference.letters, sketch_of(reference)},
                                               {query.letters, sketch_of(query)}, true, 2 * budget);
    return match ? std::optional(match->orientation) : std::nullopt;
}

}  // namespace nucscan
