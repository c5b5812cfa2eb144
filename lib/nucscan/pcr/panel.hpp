#pragma once

#include "nucscan/primers/pairing.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

struct PcrOptions {
    static constexpr std::uint64_t default_max_length = 5000;
    static constexpr std::uint64_t longest_product = 1'000'000'000;

    MatchRules rules{0, 3};
    /// The default is that of the primers.
    std::optional<unsigned> probe_mismatches;
    /// These also narrow the limits that a pair brings with it.
    std::optional<std::uint64_t> min_length;
    std::optional<std::uint64_t> max_length;
    /// How many bases at the 3' end must bind; 0 is all.
    std::size_t anneal = 0;
    bool multiplex = false;
};

/// Primer pairs, made ready to be sought in one pass.
class Panel {
public:
    struct Member {
        Primer primer;
        std::size_t pair;
        bool is_reverse;
        /// Primers can meet only within a tube: their pair's, or under multiplexing their pool's.
        std::size_t tube;
        /// The 5' bases that need not bind.
        std::string tail;
    };

    /// Throws UsageError.
    Panel(std::vector<PrimerPair> pairs, const PcrOptions& options, SearchOptions search = {});

    [[nodiscard]] const std::vector<PrimerPair>& pairs() const { return pairs_; }
    [[nodiscard]] bool is_multiplex() const { return multiplex_; }
    [[nodiscard]] Reach reach() const { return reach_; }

    [[nodiscard]] const PatternSet& primers() const { return *primers_; }
    [[nodiscard]] const Member& member(const Hit& hit) const {
        return members_[primers_->pattern_index(hit)];
    }

    /// Null if no pair has a probe.
    [[nodiscard]] const PatternSet* probes() const { return probes_.get(); }
    [[nodiscard]] std::size_t pair_of_probe(const Hit& hit) const {
        return pair_of_probe_[probes_->pattern_index(hit)];
    }

    [[nodiscard]] LengthLimits limits(std::size_t pair) const { return limits_[pair]; }
    /// For a product of primers from two pairs.
    [[nodiscard]] LengthLimits cross_limits() const { return cross_limits_; }

    /// A product belongs to a pair, or under multiplexing to two. Those get numbers after the pairs' own.
    [[nodiscard]] std::size_t origin_of(std::size_t first_pair, std::size_t second_pair) const;
    /// Two pairs are named as A+B.
    [[nodiscard]] std::string origin_name(std::size_t origin) const;

private:
    std::vector<PrimerPair> pairs_;
    bool multiplex_;
    std::vector<Member> members_;
    std::vector<std::size_t> pair_of_probe_;
    std::vector<LengthLimits> limits_;
    LengthLimits cross_limits_;
    Reach reach_;
    std::unique_ptr<PatternSet> primers_;
    std::unique_ptr<PatternSet> probes_;
};

}  // namespace nucscan
