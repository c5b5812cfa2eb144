#pragma once

#include <thread>

#include "nucscan/bytes/source.hpp"

namespace nucscan {

/// Copies a source into a pipe on a thread of its own, for a library that only reads from descriptors.
class PipeFeeder {
public:
    explicit PipeFeeder(SourcePointer source);
    PipeFeeder(const PipeFeeder&) = delete;
    PipeFeeder& operator=(const PipeFeeder&) = delete;
    ~PipeFeeder();

    /// The reading end. The caller closes it, before `finish` and before the feeder is destroyed.
    int take_descriptor();

    /// Waits for the thread, and throws what the source threw.
    void finish();

private:
    void feed(int descriptor);

    SourcePointer source_;
    int reading_end_ = -1;
    std::exception_ptr failure_;
    std::thread thread_;
};

}  // namespace nucscan
