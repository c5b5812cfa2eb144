#include "nucscan/digest/digest.hpp"

#include <algorithm>
#include <utility>

namespace nucscan {
namespace {

bool precedes_by_cut(const Cut& a, const Cut& b) {
    return std::tie(a.top, a.enzyme, a.site_start, a.site_length, a.reverse, a.bottom) <
           std::tie(b.top, b.enzyme, b.site_start, b.site_length, b.reverse, b.bottom);
}

bool precedes_by_site(const Cut& a, const Cut& b) {
    return std::tie(a.site_start, a.site_length, a.enzyme, a.reverse, a.top) <
           std::tie(b.site_start, b.site_length, b.enzyme, b.reverse, b.top);
}

/// Joins the segments of each record. A cut can lie before its site, so the latest wait for the next segment.
class StepMaker {
public:
    StepMaker(const EnzymeSet& enzymes, const DigestRequest& request,
              const std::function<void(const DigestStep&)>& receive)
        : enzymes_(enzymes), request_(request), receive_(receive) {}

    /// On a worker: what one segment adds.
    [[nodiscard]] DigestStep part_of(const Chunk& chunk, const Segment& segment,
                                     std::vector<Cut> cuts) const {
        if (!std::ranges::is_sorted(cuts, order())) std::ranges::sort(cuts, order());
        const std::uint64_t margin =
            segment.last ? 0 : std::min<std::uint64_t>(segment.length, enzymes_.reach().total());
        return {chunk.input,      std::string(segment.id),
                segment.circular, segment.first,
                segment.last,     segment.length - margin,
                std::move(cuts),  request_.with_bases ? chunk.bases.letters(segment.fresh) : ""};
    }

    void take(DigestStep part) {
        const bool waits_for_end = part.circular || request_.cuts_per_enzyme != Bounds();
        const std::size_t old_cuts = waiting_.size();
        if (part.first) delivered_.reset();
        std::ranges::move(part.cuts, std::back_inserter(waiting_));
        bases_ += part.bases;
        if (waits_for_end && !part.last) return;
        if (!waits_for_end) {
            std::inplace_merge(waiting_.begin(), waiting_.begin() + static_cast<std::ptrdiff_t>(old_cuts),
                               waiting_.end(), order());
        } else {
            keep_wanted_enzymes();
            std::ranges::sort(waiting_, order());
        }

        const auto unsettled = std::ranges::partition_point(waiting_, [&](const Cut& cut) {
            return part.last ||
                   (request_.by_site ? cut.site_start : static_cast<std::uint64_t>(cut.top)) < part.frontier;
        });
        part.cuts.assign(unsettled, waiting_.end());
        waiting_.erase(unsettled, waiting_.end());
        part.cuts.swap(waiting_);
        part.bases = bases_.substr(0, part.frontier - delivered_.value_or(0));
        bases_.erase(0, part.bases.size());
        part.first = !delivered_;
        delivered_ = part.frontier;
        receive_(part);
    }

private:
    [[nodiscard]] auto order() const -> bool (*)(const Cut&, const Cut&) {
        return request_.by_site ? precedes_by_site : precedes_by_cut;
    }

    void keep_wanted_enzymes() {
        std::vector<std::uint64_t> counts(enzymes_.enzymes().size());
        for (const Cut& cut : waiting_) ++counts[cut.enzyme];
        std::erase_if(waiting_,
                      [&](const Cut& cut) { return !request_.cuts_per_enzyme.contains(counts[cut.enzyme]); });
    }

    const EnzymeSet& enzymes_;
    const DigestRequest& request_;
    const std::function<void(const DigestStep&)>& receive_;
    std::vector<Cut> waiting_;
    std::string bases_;
    std::optional<std::uint64_t> delivered_;  // the frontier of this record's latest step
};

}  // namespace

void digest(std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& options,
            const DigestRequest& request, const std::function<void(const DigestStep&)>& receive) {
    StepMaker steps(enzymes, request, receive);
    scan(inputs, options, enzymes.reach(), [&](const Chunk& chunk, InOrder& order) {
        std::vector<std::vector<Cut>> cuts = enzymes.cut(chunk, request.with_overhangs);
        for (std::size_t i = 0; i < cuts.size(); ++i) {
            DigestStep part = steps.part_of(chunk, chunk.segments[i], std::move(cuts[i]));
            const std::size_t bytes = sizeof part + part.cuts.capacity() * sizeof(Cut) + part.bases.size();
            order.post([&steps, part = std::move(part)]() mutable { steps.take(std::move(part)); }, bytes);
        }
    });
}

void count_cuts(
    std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& options,
    const std::function<void(const Input&, std::string_view, std::span<const std::uint64_t>)>& receive) {
    using Counts = std::vector<std::pair<std::size_t, std::uint64_t>>;
    std::vector<std::uint64_t> totals(enzymes.enzymes().size());
    scan(inputs, options, enzymes.reach(), [&](const Chunk& chunk, InOrder& order) {
        std::vector<Counts> counts(chunk.segments.size());
        enzymes.count(chunk, [&](const Segment& segment, std::size_t enzyme, std::uint64_t count) {
            counts[chunk.index_of(segment)].emplace_back(enzyme, count);
        });
        for (const Segment& segment : chunk.segments) {
            Counts& part = counts[chunk.index_of(segment)];
            const std::size_t bytes = sizeof segment + part.capacity() * sizeof part[0];
            order.post(
                [&, input = chunk.input, id = std::string(segment.id), last = segment.last,
                 part = std::move(part)] {
                    for (const auto& [enzyme, count] : part) totals[enzyme] += count;
                    if (!last) return;
                    receive(*input, id, totals);
                    std::ranges::fill(totals, 0);
                },
                bytes);
        }
    });
}

}  // namespace nucscan
