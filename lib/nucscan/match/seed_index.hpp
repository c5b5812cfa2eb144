#pragma once

#include <functional>

#include "nucscan/match/seed_layout.hpp"

namespace nucscan {

/// Finds the places where a seed occurs. A small Bloom filter, probed with vectors, stands before a hash
/// table.
class SeedIndex {
public:
    struct Candidate {
        QueryId query;
        std::uint32_t position;  // of the seed in the text
        std::uint32_t offset;    // of the seed in the query
    };
    /// Returns false to end the search.
    using Receiver = std::function<bool(std::span<const Candidate>)>;

    SeedIndex(const std::vector<Seed>& seeds, SeedShape shape, const simd::Kernels& kernels);

    /// Expected nanoseconds per base of text for the probing alone.
    static double probe_cost(double seeds, SeedShape shape, const simd::Kernels& kernels);

    /// Passes on, in batches, at least all seeds of queries that would start in `starts`.
    /// Returns false if the receiver ended the search.
    bool find(const PackedBases& text, Range starts, const Receiver& receive) const;

    [[nodiscard]] std::string describe() const;

private:
    struct Probe {
        std::uint32_t position;
        std::uint32_t key;
    };

    [[nodiscard]] std::size_t bucket(std::uint32_t key) const {
        return key * simd::word_multiplier >> hash_shift_;
    }
    bool look_up(std::span<const Probe> probes, std::vector<Candidate>& batch, const Receiver& receive) const;

    SeedShape shape_;
    const simd::Kernels& kernels_;
    std::vector<std::uint32_t> filter_;
    unsigned hash_shift_;
    std::vector<Seed> seeds_;  // by bucket; each word of the filter has one
    std::vector<std::uint32_t> bucket_starts_;
    std::size_t max_offset_ = 0;
};

}  // namespace nucscan
