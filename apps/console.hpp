#pragma once

#include <chrono>
#include <cstdint>
#include <mutex>
#include <string>

namespace nucscan::app {

/// Standard error: messages, and a progress bar that steps aside for them. Safe for any thread.
class Console {
public:
    Console() = default;
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;
    ~Console() { clear_bar(); }

    /// Prints "nucscan: " and the text.
    void say(const std::string& text);
    void warn(std::string text);

    /// Whether a bar would be seen. `total` is the bytes to come, or 0 if that is not known.
    bool start_progress(std::uint64_t total);
    void advance(std::uint64_t bytes);

private:
    using Clock = std::chrono::steady_clock;

    void clear_bar();

    std::mutex mutex_;
    std::uint64_t total_ = 0;
    std::uint64_t done_ = 0;
    Clock::time_point start_;
    Clock::time_point next_update_;
    bool shows_bar_ = false;
};

}  // namespace nucscan::app
