#pragma once

#include <span>

#include "nucscan/base/text.hpp"
#include "nucscan/io/topology.hpp"
#include "nucscan/scan/chunk.hpp"
#include "nucscan/scan/sequencer.hpp"
#include "nucscan/simd/dispatch.hpp"

namespace nucscan {

struct ScanOptions {
    ReadOptions read;
    TopologyRules topology;
    unsigned threads = 1;
    const simd::Kernels* kernels = &simd::default_kernels();
    /// Called in the order of the input, and never by two threads at once.
    Warn warn = [](const std::string&) {};
};

struct ScanSummary {
    std::uint64_t records = 0;
    std::uint64_t longest_record = 0;
};

/// Works on one chunk. Many threads call it at once.
using ChunkJob = std::function<void(const Chunk&, InOrder&)>;

/// Reads the inputs and gives every chunk to `job`. Of several faults, the first in the input is thrown.
ScanSummary scan(std::span<const Input> inputs, const ScanOptions& options, Reach reach, const ChunkJob& job);

/// The processors that this process may use, at most 8.
unsigned default_thread_count();

}  // namespace nucscan
