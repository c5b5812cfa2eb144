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

/// A counting sort into a few buckets a hit leaves next to nothing to compare.
void sort_into(std::span<const Hit> hits, std::span<Hit> sorted) {
    const auto [first, last] = std::ranges::minmax(hits, {}, &Hit::start);
    const std::uint32_t lowest = first.start;
    const std::size_t span = last.start - lowest;
    const auto shift = static_cast<unsigned>(std::bit_width(span / hits.size() / 4));
    const auto bucket = [=](const Hit& hit) { return std::size_t{hit.start - lowest} >> shift; };
    std::vector<std::uint32_t> next((span >> shift) + 2);
    for (const Hit& hit : hits) ++next[bucket(hit) + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    for (const Hit& hit : hits) sorted[next[bucket(hit)]++] = hit;

    std::size_t begin = 0;
    for (const std::size_t end : next) {
        if (end > begin + 16) std::ranges::sort(sorted.subspan(begin, end - begin), precedes);
        begin = end;
    }
    // What is left out of place is only a few steps from it.
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        const Hit hit = sorted[i];
        std::size_t place = i;
        for (; place > 0 && precedes(hit, sorted[place - 1]); --place) sorted[place] = sorted[place - 1];
        sorted[place] = hit;
    }
}

}  // namespace

void HitList::grow() {
    if (size_ >= limit_) throw Full();
    store_.resize(std::min(2 * size_, limit_) + 2 * word_bits);
}

void HitList::sort() {
    if (!std::ranges::is_sorted(hits(), precedes)) {
        spare_.resize(store_.size());
        sort_into(hits(), {spare_.data(), size_});
        store_.swap(spare_);
    }
    size_ = static_cast<std::size_t>(std::unique(store_.data(), store_.data() + size_) - store_.data());
}

}  // namespace nucscan
