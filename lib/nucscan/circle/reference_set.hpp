#pragma once

#include <mutex>

#include "nucscan/circle/similarity.hpp"

namespace nucscan {

struct CircleRecord {
    std::string id;
    std::string letters;  // normalised
    bool circular;
};

/// Finds the reference that a molecule is most like, without aligning it to each. Safe for many threads.
class ReferenceSet {
public:
    struct Match {
        const CircleRecord* reference;
        CircleMatch match;

        /// "identical", "rotation" or "similar".
        [[nodiscard]] const char* verdict() const;
    };

    ReferenceSet(std::vector<CircleRecord> references, double min_identity, unsigned threads);

    /// Of equally good matches, the one with the earlier reference.
    [[nodiscard]] std::optional<Match> best_match(const CircleRecord& query) const;

    /// How to read a circle so that it has the start and the strand of its best match.
    [[nodiscard]] std::optional<Orientation> orientation_like_match(const CircleRecord& query) const;

private:
    /// The references from `first` to `last`, in order of length, all have this k-mer. Near copies make long
    /// runs.
    struct Posting {
        std::uint32_t hash;
        std::uint32_t first;
        std::uint32_t last;
    };

    [[nodiscard]] const CircleRecord& ranked(std::size_t rank) const { return references_[by_length_[rank]]; }
    [[nodiscard]] std::pair<std::size_t, std::size_t> ranks_with_lengths(std::size_t shortest,
                                                                         std::size_t longest) const;
    [[nodiscard]] std::optional<Match> exact_match(const CircleRecord& query) const;
    [[nodiscard]] std::optional<Match> close_match(const CircleRecord& query) const;
    [[nodiscard]] std::vector<std::size_t> likely_ranks(const Sketch& query, std::size_t begin,
                                                        std::size_t end) const;
    [[nodiscard]] Sketch sketch_of(const CircleRecord& query) const;
    void build_index() const;

    std::vector<CircleRecord> references_;
    double min_identity_;
    unsigned threads_;
    unsigned kmer_length_;
    std::vector<std::size_t> by_length_;
    /// By rank, where many references have one length: a hash of the canonical form.
    std::vector<std::size_t> fingerprints_;

    // Built for the first query that has no exact match.
    mutable std::once_flag indexed_;
    mutable std::vector<std::optional<Sketch>> sketches_;  // by rank
    mutable std::vector<Posting> postings_;                // by hash
};

}  // namespace nucscan
