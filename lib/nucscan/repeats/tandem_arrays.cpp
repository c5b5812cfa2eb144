#include "nucscan/repeats/tandem_arrays.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace nucscan {
namespace {

/// Chains the hits of a chunk. Copies of one unit can be chained only if their starts are equal modulo its
/// length, so there is a slot for each unit and remainder, which holds the latest array there.
std::vector<std::vector<TandemArray>> chain_hits(const Chunk& chunk, const PatternSet& units,
                                                 std::span<const std::size_t> first_slots) {
    std::vector<std::vector<TandemArray>> arrays(chunk.segments.size());
    std::vector<std::uint32_t> slots(first_slots.back());
    units.search(chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
        std::vector<TandemArray>& own = arrays[chunk.index_of(segment)];
        for (const Hit& hit : hits) {
            const std::uint64_t start = segment.position(hit.start);
            std::uint32_t& slot = slots[first_slots[units.pattern_index(hit)] + 2 * (hit.start % hit.length) +
                                        (units.is_reverse(hit) ? 1 : 0)];
            if (slot >= own.size() || own[slot].end != start || own[slot].unit.query != hit.query) {
                slot = static_cast<std::uint32_t>(own.size());
                own.push_back({start, start, hit});
            }
            own[slot].end += hit.length;
        }
    });
    return arrays;
}

/// Joins arrays across the edges of chunks and across the origin.
class ArrayJoiner {
public:
    ArrayJoiner(std::uint64_t min_copies, const std::function<void(const ArrayBatch&)>& receive)
        : min_copies_(min_copies), receive_(receive) {}

    /// `frontier` is where the starts of the record's next part begin.
    void take(ArrayBatch part, bool last, std::uint64_t frontier, bool circular) {
        std::map<Key, std::size_t> open;
        for (const std::size_t index : open_)
            open.emplace(Key{waiting_[index].unit.query, waiting_[index].end}, index);
        for (const TandemArray& array : part.arrays) {
            if (const auto earlier = open.find({array.unit.query, array.start}); earlier != open.end()) {
                waiting_[earlier->second].end = array.end;
            } else {
                open_.push_back(waiting_.size());
                waiting_.push_back(array);
            }
        }
        std::erase_if(open_, [&](std::size_t index) { return last || waiting_[index].end < frontier; });
        if (circular && !last) return;
        if (circular) join_at_origin(part.circle_length);

        // The waiting arrays are in order of their starts, and an open one may yet pass any that start with
        // it.
        const auto settled = open_.empty() ? waiting_.end()
                                           : std::ranges::lower_bound(waiting_, waiting_[open_.front()].start,
                                                                      {}, &TandemArray::start);
        part.arrays.clear();
        std::copy_if(waiting_.begin(), settled, std::back_inserter(part.arrays),
                     [&](const TandemArray& array) { return array.copies() >= min_copies_; });
        for (std::size_t& index : open_) index -= static_cast<std::size_t>(settled - waiting_.begin());
        waiting_.erase(waiting_.begin(), settled);
        std::ranges::sort(part.arrays, {}, [](const TandemArray& array) {
            return std::tuple(array.start, array.end, array.unit.query);
        });
        if (!part.arrays.empty()) receive_(part);
    }

private:
    using Key = std::pair<QueryId, std::uint64_t>;

    void join_at_origin(std::uint64_t length) {
        std::map<Key, TandemArray*> heads;
        std::set<Key> continued;
        for (TandemArray& array : waiting_) {
            if (array.start < array.unit.length) heads.emplace(Key{array.unit.query, array.start}, &array);
            if (array.end >= length) continued.emplace(array.unit.query, array.end - length);
        }
        const auto follow = [&](TandemArray& array) {
            for (std::uint64_t turn = length; array.end >= turn; turn += length) {
                const auto next = heads.find({array.unit.query, array.end - turn});
                if (next == heads.end() || next->second == &array) break;
                array.end = turn + std::exchange(next->second->end, next->second->start);
                heads.erase(next);
            }
            array.end = std::min(array.end, array.start + length / array.unit.length * array.unit.length);
        };
        for (TandemArray& array : waiting_) {
            if (!continued.contains({array.unit.query, array.start})) follow(array);
        }
        // What is still continued by another has no beginning: the circle is one array throughout.
        std::set<QueryId> endless;
        for (const auto& [key, array] : heads) {
            if (!continued.contains(key)) continue;
            const bool is_first = endless.insert(key.first).second;
            array->end = array->start + (is_first ? length / array->unit.length * array->unit.length : 0);
        }
    }

    std::uint64_t min_copies_;
    const std::function<void(const ArrayBatch&)>& receive_;
    std::vector<TandemArray> waiting_;
    std::vector<std::size_t> open_;  // the indices of those that the next part may extend
};

}  // namespace

void find_tandem_arrays(std::span<const Input> inputs, const PatternSet& units, std::uint64_t min_copies,
                        const ScanOptions& options, const std::function<void(const ArrayBatch&)>& receive) {
    std::vector<std::size_t> first_slots{0};
    for (const Primer& unit : units.patterns())
        first_slots.push_back(first_slots.back() + 2 * unit.sequence.size());
    ArrayJoiner joiner(min_copies, receive);
    scan(inputs, options, units.reach(), [&](const Chunk& chunk, InOrder& order) {
        std::vector<std::vector<TandemArray>> arrays = chain_hits(chunk, units, first_slots);
        for (const Segment& segment : chunk.segments) {
            std::vector<TandemArray>& own = arrays[chunk.index_of(segment)];
            const std::uint64_t frontier = segment.position(segment.owned.end);
            std::erase_if(own, [&](const TandemArray& array) {
                const bool is_at_edge =
                    array.start < segment.position(segment.owned.begin) + array.unit.length ||
                    array.end >= frontier;
                return !is_at_edge && array.copies() < min_copies;
            });
            if (own.empty() && segment.first) continue;
            ArrayBatch part{chunk.input,
                            std::string(segment.id),
                            segment.circular ? segment.length : 0,
                            {own.begin(), own.end()}};
            const std::size_t bytes = sizeof part + own.size() * sizeof(TandemArray);
            order.post(
                [&joiner, part = std::move(part), last = segment.last, frontier,
                 circular = segment.circular]() mutable {
                    joiner.take(std::move(part), last, frontier, circular);
                },
                bytes);
        }
    });
}

}  // namespace nucscan
