#include "nucscan/match/piece_filter.hpp"

#include <algorithm>

namespace nucscan {

void PieceFilter::add(std::string_view piece, QueryId query, std::size_t offset) {
    pieces_.add(piece);
    origins_.push_back({query, static_cast<std::uint32_t>(offset)});
}

void PieceFilter::compile(std::string_view algorithm, const simd::Kernels& kernels, double expected_bases) {
    matcher_ = make_matcher(algorithm, pieces_, kernels, expected_bases);
}

std::vector<PieceFilter::Candidate> PieceFilter::find(const PackedBases& text, Range range,
                                                      bool may_refuse) const {
    if (origins_.empty()) return {};
    HitList hits;
    if (may_refuse) hits.reset(1 << 18);
    matcher_->find(text, range, hits);
    // Sorting them as numbers is several times faster.
    constexpr std::int64_t lead = std::int64_t{1} << 30;
    std::vector<std::uint64_t> keys(hits.size());
    std::ranges::transform(hits.hits(), keys.begin(), [&](const Hit& hit) {
        const Origin origin = origins_[hit.query];
        return std::uint64_t{origin.query} << 33 |
               static_cast<std::uint64_t>(lead + hit.start - origin.offset);
    });
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    std::vector<Candidate> candidates(keys.size());
    std::ranges::transform(keys, candidates.begin(), [](std::uint64_t key) {
        return Candidate{static_cast<QueryId>(key >> 33),
                         static_cast<std::int64_t>(key & low_bits(33)) - lead};
    });
    return candidates;
}

std::string PieceFilter::describe() const {
    return origins_.empty() ? "no pieces" : concat("pieces by ", matcher_->describe());
}

void join_range(std::vector<Range>& ranges, Range range, std::size_t distance) {
    if (range.empty()) return;
    if (!ranges.empty() && range.begin <= ranges.back().end + distance) {
        ranges.back().end = std::max(ranges.back().end, range.end);
    } else {
        ranges.push_back(range);
    }
}

std::vector<Range> doubtful_ranges(const PackedBases& text, Range range, std::size_t span,
                                   Ambiguity ambiguity) {
    std::vector<Range> ranges;
    if (ambiguity == Ambiguity::strict) return ranges;
    const auto add = [&](std::size_t begin, std::size_t end) {
        join_range(ranges, {begin - std::min(begin, span), end + span + 1});
    };
    const auto add_unknown = [&](std::size_t begin, std::size_t end) {
        if (begin >= end) return;
        add(begin, begin);
        add(end, end);
    };
    for (Range rest : text.other_stretches(range)) {
        for (const PackedBases::Run& run : text.runs(rest)) {
            add_unknown(rest.begin, run.begin);
            if (run.letter != gap) add(run.begin, run.end);
            rest.begin = run.end;
        }
        add_unknown(rest.begin, rest.end);
    }
    return ranges;
}

}  // namespace nucscan
