#include "nucscan/match/hits.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace nucscan {

namespace {

/// The order of hits, without branches that the processor would have to guess.
bool precedes(const Hit& a, const Hit& b) {
    const auto place = [](const Hit& hit) { return std::uint64_t{hit.start} << 32 | hit.length; };
    return place(a) < place(b) + (a.query < b.query ? 1 : 0);
}

}  // namespace

void HitList::sort() {
    if (!std::ranges::is_sorted(hits_, precedes)) {
        // A counting sort into a few buckets a hit leaves next to nothing to compare.
        const auto [first, last] = std::ranges::minmax(hits_, {}, &Hit::start);
        const std::uint32_t lowest = first.start;
        const std::size_t span = last.start - lowest;
        const auto shift = static_cast<unsigned>(std::bit_width(span / hits_.size() / 4));
        const auto bucket = [=](const Hit& hit) { return std::size_t{hit.start - lowest} >> shift; };
        std::vector<std::uint32_t> next((span >> shift) + 2);
        for (const Hit& hit : hits_) ++next[bucket(hit) + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        spare_.resize(hits_.size());
        for (const Hit& hit : hits_) spare_[next[bucket(hit)]++] = hit;
        hits_.swap(spare_);

        std::size_t begin = 0;
        for (const std::size_t end : next) {
            if (end > begin + 16) std::sort(&hits_[begin], hits_.data() + end, precedes);
            begin = end;
        }
        // What is left out of place is only a few steps from it.
        for (std::size_t i = 1; i < hits_.size(); ++i) {
            const Hit hit = hits_[i];
            std::size_t place = i;
            for (; place > 0 && precedes(hit, hits_[place - 1]); --place) hits_[place] = hits_[place - 1];
            hits_[place] = hit;
        }
    }
    hits_.erase(std::unique(hits_.begin(), hits_.end()), hits_.end());
}

}  // namespace nucscan
