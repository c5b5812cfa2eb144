#include "nucscan/match/seed_index.hpp"

#include <algorithm>
#include <numeric>

namespace nucscan {
namespace {

/// A word a seed lets about one probe in 200 through in vain. A filter that outgrows the caches is made
/// denser.
std::size_t filter_words(std::size_t seeds) {
    return std::bit_ceil(std::max({std::size_t{4096}, std::min<std::size_t>(seeds, 1 << 17), seeds / 2}));
}

unsigned shift_for(std::size_t slots) {
    return 32 - static_cast<unsigned>(std::countr_zero(slots));
}

}  // namespace

double SeedIndex::probe_cost(double seeds, SeedShape shape, const simd::Kernels& kernels) {
    const std::size_t words = filter_words(static_cast<std::size_t>(seeds));
    const double cache_misses = words <= 1 << 13 ? 0 : words <= 1 << 17 ? 0.15 : words <= 1 << 21 ? 0.8 : 4;
    return (kernels.probe_cost + cache_misses) / shape.stride;
}

SeedIndex::SeedIndex(const std::vector<Seed>& seeds, SeedShape shape, const simd::Kernels& kernels)
    : shape_(shape),
      kernels_(kernels),
      filter_(filter_words(seeds.size())),
      hash_shift_(shift_for(filter_.size())),
      seeds_(seeds.size()),
      bucket_starts_(filter_.size() + 2) {
    for (const Seed& seed : seeds) {
        const std::uint32_t choice = seed.key * simd::bit_multiplier;
        filter_[bucket(seed.key)] |= 1U << (choice >> 27) | 1U << (choice >> 22 & 31);
        ++bucket_starts_[bucket(seed.key) + 2];
        max_offset_ = std::max<std::size_t>(max_offset_, seed.offset);
    }
    // Filling a bucket moves its entry, one place up, from its own start to the next one's.
    std::partial_sum(bucket_starts_.begin(), bucket_starts_.end(), bucket_starts_.begin());
    for (const Seed& seed : seeds) seeds_[bucket_starts_[bucket(seed.key) + 1]++] = seed;
}

bool SeedIndex::look_up(std::span<const Probe> probes, std::vector<Candidate>& batch,
                        const Receiver& receive) const {
    constexpr std::size_t batch_size = 1024;
    for (const Probe& probe : probes) __builtin_prefetch(seeds_.data() + bucket_starts_[bucket(probe.key)]);
    batch.clear();
    for (const Probe& probe : probes) {
        const std::size_t index = bucket(probe.key);
        for (std::size_t i = bucket_starts_[index]; i < bucket_starts_[index + 1]; ++i) {
            if (seeds_[i].key == probe.key)
                batch.push_back({seeds_[i].query, probe.position, seeds_[i].offset});
        }
        if (batch.size() >= batch_size) {
            if (!receive(batch)) return false;
            batch.clear();
        }
    }
    return batch.empty() || receive(batch);
}

bool SeedIndex::find(const PackedBases& text, Range starts, const Receiver& receive) const {
    // Probing, looking up and verifying are separate loops, so that each can run ahead of its cache misses.
    constexpr std::size_t tile_words = 128;
    std::array<Word, tile_words> found;
    std::array<Probe, tile_words * word_bits> probes;
    std::vector<Candidate> batch;

    const simd::SeedFilter filter{filter_.data(), hash_shift_, shape_.length, shape_.stride};
    const simd::Planes planes = text.planes();
    const Word mask = low_bits(shape_.length);
    const std::size_t word_span = word_bits * shape_.stride;
    const std::size_t end = std::min(text.size(), starts.end + max_offset_);
    for (std::size_t tile = starts.begin / word_bits * word_bits; tile < end;
         tile += tile_words * word_span) {
        const std::size_t words = std::min(tile_words, (end - tile + word_span - 1) / word_span);
        kernels_.probe(filter, text.planes(tile / word_bits), words, found.data());
        std::size_t count = 0;
        for (std::size_t word = 0; word < words; ++word) {
            for_each_bit(found[word], [&](std::size_t bit) {
                const std::size_t position = tile + word * word_span + bit * shape_.stride;
                const auto key = static_cast<std::uint32_t>((bits_at(planes.low, position) & mask) |
                                                            (bits_at(planes.high, position) & mask) << 16);
                __builtin_prefetch(&bucket_starts_[bucket(key)]);
                probes[count++] = {static_cast<std::uint32_t>(position), key};
            });
        }
        if (!look_up(std::span(probes).first(count), batch, receive)) return false;
    }
    return true;
}

std::string SeedIndex::describe() const {
    return concat(seeds_.size(), " seeds of ", shape_.length, " bases, stride ", shape_.stride);
}

}  // namespace nucscan
