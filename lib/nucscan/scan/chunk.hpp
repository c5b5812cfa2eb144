#pragma once

#include <vector>

#include "nucscan/io/block_reader.hpp"
#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {

/// How many bases a job must see before and after a position in order to judge it.
struct Reach {
    std::size_t before = 0;
    std::size_t after = 0;

    [[nodiscard]] std::size_t total() const { return before + after; }
};

/// Tells apart the records of one scan.
struct RecordKey {
    std::size_t input = 0;
    std::uint64_t number = 0;  // from 1

    bool operator==(const RecordKey&) const = default;
};

/// The part of a record that lies in one chunk. Ranges are indices into the chunk's bases.
///
/// Every position of a record is owned by exactly one segment, which holds the job's reach around it as far
/// as the record has it. A circle continues past its end with its first bases again. It owns the positions
/// from `reach.before` to `length + reach.before`, so that those at its start have their neighbours too.
struct Segment {
    std::string_view id;
    RecordKey record;
    bool circular = false;
    bool first = false;
    bool last = false;
    Range bases;
    Range owned;
    /// The bases that no earlier segment had, without those that a circle repeats.
    Range fresh;
    /// The position in the record of `bases.begin`.
    std::uint64_t offset = 0;
    /// The record's bases so far: its length, if this is the last segment.
    std::uint64_t length = 0;

    /// On a circle this may pass the length.
    [[nodiscard]] std::uint64_t position(std::size_t index) const { return offset + (index - bases.begin); }
    [[nodiscard]] bool owns(std::size_t index) const { return index >= owned.begin && index < owned.end; }
    /// Whether a stretch stays in the record, and goes round a circle no more than once.
    [[nodiscard]] bool holds(std::size_t index, std::size_t size) const {
        return index + size <= bases.end && size <= length;
    }
};

/// The packed bases of one block: part of a long record, or many short ones end to end.
struct Chunk {
    PackedBases bases;
    std::vector<Segment> segments;
    const Input* input = nullptr;
    const Block* block = nullptr;

    [[nodiscard]] std::size_t index_of(const Segment& segment) const {
        return static_cast<std::size_t>(&segment - segments.data());
    }
};

}  // namespace nucscan
