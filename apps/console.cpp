#include "console.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <utility>

#include "nucscan/base/text.hpp"

namespace nucscan::app {
namespace {

constexpr const char* erase_line = "\r\033[K";

std::string progress_line(std::uint64_t done, std::uint64_t total, double seconds) {
    constexpr std::size_t width = 24;
    const double rate = static_cast<double>(done) / seconds;
    std::string amount = concat(done / 1'000'000, " MB  ", static_cast<std::uint64_t>(rate / 1e6), " MB/s");
    if (total == 0 || done == 0 || done > total) return amount;
    const std::size_t filled = width * done / total;
    const auto left = static_cast<std::uint64_t>(static_cast<double>(total - done) / rate) + 1;
    return concat('[', std::string(filled, '#'), std::string(width - filled, '.'), "] ", 100 * done / total,
                  "%  ", amount, "  ", left / 60, left % 60 < 10 ? ":0" : ":", left % 60, " left");
}

}  // namespace

void Console::clear_bar() {
    if (std::exchange(shows_bar_, false)) std::fputs(erase_line, stderr);
}

void Console::say(const std::string& text) {
    const std::lock_guard lock(mutex_);
    clear_bar();
    std::fputs(concat("nucscan: ", text, '\n').c_str(), stderr);
}

void Console::warn(std::string text) {
    // Galaxy fails a job whose standard error holds this word, which could come from a name in the input.
    const std::string lower = to_lower(text);
    for (auto at = lower.find("error:"); at != std::string::npos; at = lower.find("error:", at + 1))
        text[at + 5] = ';';
    say("warning: " + text);
}

bool Console::start_progress(std::uint64_t total) {
    total_ = total;
    start_ = Clock::now();
    next_update_ = start_ + std::chrono::seconds(1);
    return isatty(STDERR_FILENO) != 0;
}

void Console::advance(std::uint64_t bytes) {
    const std::lock_guard lock(mutex_);
    done_ += bytes;
    const Clock::time_point now = Clock::now();
    if (now < next_update_) return;
    next_update_ = now + std::chrono::milliseconds(200);
    shows_bar_ = true;
    // The cursor goes back to the margin, so that rows on the same terminal start there.
    const double seconds = std::chrono::duration<double>(now - start_).count();
    std::fputs(concat(erase_line, progress_line(done_, total_, seconds), '\r').c_str(), stderr);
}

}  // namespace nucscan::app
