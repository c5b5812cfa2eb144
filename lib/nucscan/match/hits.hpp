#pragma once

#include <cstdint>
#include <exception>
#include <limits>
#include <span>
#include <vector>

#include "nucscan/base/bits.hpp"

namespace nucscan {

using QueryId = std::uint32_t;

/// A place where a query matches, in the coordinates of the packed bases that were searched.
struct Hit {
    std::uint32_t start;
    std::uint32_t length;
    QueryId query;
    std::uint32_t errors;

    [[nodiscard]] std::size_t end() const { return std::size_t{start} + length; }
    auto operator<=>(const Hit&) const = default;
};

/// Collects hits, up to a limit that keeps memory small when every position matches many queries.
class HitList {
public:
    /// Thrown by `add`. The caller searches a shorter range instead.
    class Full : public std::exception {};

    void reset(std::size_t limit = std::numeric_limits<std::size_t>::max()) {
        size_ = 0;
        limit_ = limit;
    }

    void add(std::size_t start, std::size_t length, QueryId query, unsigned errors) {
        make_room();
        store_[size_++] = {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(length), query,
                           errors};
    }

    /// Adds a hit at `base` + i for each bit i of `starts`.
    void add_exact(std::size_t base, Word starts, std::size_t length, QueryId query) {
        make_room();
        Hit* next = store_.data() + size_;
        size_ += count_bits(starts);
        // Writing four at a time, wanted or not, leaves the processor fewer loop ends to guess.
        do {
            for (int i = 0; i < 4; ++i, starts &= starts - 1) {
                const auto bit = static_cast<std::size_t>(std::countr_zero(starts | Word{1} << 63));
                *next++ = {static_cast<std::uint32_t>(base + bit), static_cast<std::uint32_t>(length), query,
                           0};
            }
        } while (starts != 0);
    }

    [[nodiscard]] std::size_t size() const { return size_; }
    /// Forgets all but the first `size` hits.
    void truncate(std::size_t size) { size_ = size; }

    /// Orders the hits by start, length and query, and drops those that were found twice.
    void sort();

    [[nodiscard]] std::span<Hit> hits() { return {store_.data(), size_}; }

private:
    /// For the hits of one word.
    void make_room() {
        if (size_ + word_bits > store_.size()) grow();
    }
    void grow();

    std::vector<Hit> store_;
    std::vector<Hit> spare_;
    std::size_t size_ = 0;
    std::size_t limit_ = std::numeric_limits<std::size_t>::max();
};

}  // namespace nucscan
