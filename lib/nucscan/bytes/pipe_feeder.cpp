#include "nucscan/bytes/pipe_feeder.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <utility>

#include "nucscan/base/text.hpp"

namespace nucscan {

PipeFeeder::PipeFeeder(SourcePointer source) : source_(std::move(source)) {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) throw DataError("cannot make a pipe: " + system_message(errno));
    reading_end_ = ends[0];
    try {
        thread_ = std::thread(&PipeFeeder::feed, this, ends[1]);
    } catch (...) {
        close(ends[0]);
        close(ends[1]);
        throw;
    }
}

PipeFeeder::~PipeFeeder() {
    if (reading_end_ >= 0) close(reading_end_);
    if (thread_.joinable()) thread_.join();
}

int PipeFeeder::take_descriptor() {
    return std::exchange(reading_end_, -1);
}

void PipeFeeder::finish() {
    if (thread_.joinable()) thread_.join();
    if (failure_) std::rethrow_exception(failure_);
}

void PipeFeeder::feed(int descriptor) {
    // With signals blocked, a reader that stops early makes `write` fail instead of ending the process.
    sigset_t signals;
    sigfillset(&signals);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    try {
        std::array<char, 1 << 16> buffer;
        while (const std::size_t count = source_->read(buffer)) {
            if (write(descriptor, buffer.data(), count) != static_cast<ssize_t>(count)) break;
        }
    } catch (...) {
        failure_ = std::current_exception();
    }
    close(descriptor);
}

}  // namespace nucscan
