#include "nucscan/circle/sketch.hpp"

#include <algorithm>

#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {

unsigned Sketch::sparseness_for(std::size_t length) {
    return std::min(7U, static_cast<unsigned>(std::bit_width(length >> 11)));
}

Sketch::Sketch(std::string_view letters, bool circular, unsigned kmer_length, unsigned sparseness)
    : k(kmer_length), length(letters.size()) {
    if (length < k) return;
    const std::uint32_t highest = 0xFFFFFFFF >> sparseness;
    const std::uint32_t mask = 0xFFFFFFFF >> (32 - 2 * k);
    std::uint32_t forward = 0;
    std::uint32_t backward = 0;
    std::size_t clean_from = 0;
    std::vector<Sample> all;
    for (std::size_t end = 1; end <= length + (circular ? k - 1 : 0); ++end) {
        const BaseSet letter = base_set(letters[end <= length ? end - 1 : end - 1 - length]);
        if (size_of(letter) != 1) {
            clean_from = end;
            continue;
        }
        forward = (forward << 2 | code_of(letter)) & mask;
        backward = backward >> 2 | (3 - code_of(letter)) << (2 * k - 2);
        const std::uint32_t hash = (std::min(forward, backward) ^ 0x5BD1E995) * 0x9E3779B1;
        if (hash <= highest && end >= clean_from + k)
            all.push_back({hash, backward < forward, forward != backward, end - k});
    }
    std::ranges::sort(all, {}, &Sample::hash);
    for (const Sample& sample : all) {
        if (samples.empty() || samples.back().hash != sample.hash) {
            samples.push_back(sample);
        } else {
            samples.back().unique = false;
        }
    }
    samples.shrink_to_fit();
}

std::vector<SharedKmer> shared_kmers(const Sketch& query, const Sketch& reference, bool reverse) {
    std::vector<SharedKmer> shared;
    auto other = reference.samples.begin();
    for (const Sketch::Sample& sample : query.samples) {
        while (other != reference.samples.end() && other->hash < sample.hash) ++other;
        if (other == reference.samples.end()) break;
        if (other->hash != sample.hash || !other->unique || !sample.unique ||
            (other->reverse != sample.reverse) != reverse)
            continue;
        shared.push_back({sample.position,
                          reverse ? (2 * reference.length - other->position - reference.k) % reference.length
                                  : other->position});
    }
    std::ranges::sort(shared, {}, &SharedKmer::query);
    return shared;
}

}  // namespace nucscan
