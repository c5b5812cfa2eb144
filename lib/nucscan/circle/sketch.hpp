#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace nucscan {

/// A sample of a molecule's k-mers. It is chosen by a hash of the lesser strand of each, so two molecules
/// sample the same ones wherever they start and whichever strand they show.
struct Sketch {
    struct Sample {
        std::uint32_t hash;
        bool reverse;
        bool unique;
        std::size_t position;
    };

    /// One k-mer in 2^`sparseness` is taken. Those with ambiguous letters never are.
    Sketch(std::string_view letters, bool circular, unsigned kmer_length, unsigned sparseness);

    /// Enough for a thousand samples or more, and for one in 128 bases.
    static unsigned sparseness_for(std::size_t length);

    unsigned k;
    std::size_t length;
    /// Each hash once, in order.
    std::vector<Sample> samples;
};

/// A place where two molecules have the same k-mer, which occurs once in each.
struct SharedKmer {
    std::size_t query;
    std::size_t reference;
};

/// In the order of the query. With `reverse`, for the other strand of the reference, and in its positions.
std::vector<SharedKmer> shared_kmers(const Sketch& query, const Sketch& reference, bool reverse);

}  // namespace nucscan
