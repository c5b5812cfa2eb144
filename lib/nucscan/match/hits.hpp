#pragma once

#include <cstdint>
#include <exception>
#include <limits>
#include <vector>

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
        hits_.clear();
        limit_ = limit;
    }

    void add(std::size_t start, std::size_t length, QueryId query, unsigned errors) {
        if (hits_.size() >= limit_) throw Full();
        hits_.push_back(
            {static_cast<std::uint32_t>(start), static_cast<std::uint32_t>(length), query, errors});
    }

    /// Orders the hits by start, length and query, and drops those that were found twice.
    void sort();

    [[nodiscard]] std::vector<Hit>& hits() { return hits_; }

private:
    std::vector<Hit> hits_;
    std::vector<Hit> spare_;
    std::size_t limit_ = std::numeric_limits<std::size_t>::max();
};

}  // namespace nucscan
