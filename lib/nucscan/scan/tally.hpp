#pragma once

#include "nucscan/scan/scan.hpp"

namespace nucscan {

/// Counts, for each of a number of things sought, its finds and the records that have any.
class Tally {
public:
    struct Count {
        std::uint64_t finds = 0;
        std::uint64_t records = 0;
        RecordKey latest;
    };

    /// The finds of one chunk.
    class Part {
    public:
        Part(Tally& tally, InOrder& order) : tally_(tally), order_(order) {}

        void add(const Segment& segment, std::size_t index, std::uint64_t finds = 1) {
            if (!entries_.empty() && entries_.back().index == index &&
                entries_.back().record == segment.record.number) {
                entries_.back().finds += finds;
                return;
            }
            if (entries_.size() == 1 << 14) flush();
            input_ = segment.record.input;
            entries_.push_back({segment.record.number, index, finds});
        }
        void flush();

    private:
        struct Entry {
            std::uint64_t record;
            std::size_t index;
            std::uint64_t finds;
        };

        Tally& tally_;
        InOrder& order_;
        std::size_t input_ = 0;
        std::vector<Entry> entries_;
    };

    /// The first `size` things are listed even with no finds. Any later one is listed once it has some.
    explicit Tally(std::size_t size) : listed_(size) {}

    void for_each(const std::function<void(std::size_t index, const Count&)>& visit) const;

private:
    std::vector<Count> listed_;
    std::map<std::size_t, Count> others_;
};

}  // namespace nucscan
