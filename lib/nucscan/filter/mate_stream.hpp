#pragma once

#include <deque>
#include <thread>

#include "nucscan/filter/marked_records.hpp"

namespace nucscan {

/// A scan on threads of its own, whose records are taken one at a time. It runs only a few chunks ahead.
class MateStream {
public:
    /// Valid until the next call.
    struct Part {
        std::string_view id;
        std::string_view text;
        bool has_hit;
        bool last;
    };

    MateStream(const Input& input, const PatternSet& patterns, const ScanOptions& options);
    MateStream(const MateStream&) = delete;
    MateStream& operator=(const MateStream&) = delete;
    ~MateStream();

    /// Nothing after the last. Throws what the scan threw.
    std::optional<Part> next();

private:
    void push(MarkedRecords records);

    Monitor monitor_;
    std::deque<MarkedRecords> queue_;
    bool ended_ = false;
    bool abandoned_ = false;
    std::exception_ptr failure_;

    MarkedRecords current_;
    std::size_t taken_ = 0;
    std::jthread thread_;
};

}  // namespace nucscan
