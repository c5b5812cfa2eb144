#pragma once

#include <span>

#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// For few, short or degenerate queries. For each kind of letter in the queries it makes a plane of the text
/// positions that mismatch it. A vector then tests hundreds of starts against one query letter at once. Only
/// a query's most telling letters are tested so; the starts that survive go to the verifier.
class PlaneMatcher final : public Matcher {
public:
    PlaneMatcher(const QuerySet& queries, std::span<const QueryId> ids, const simd::Kernels& kernels);

    /// Expected nanoseconds per base of text for one query.
    static double cost(std::span<const BaseSet> letters, unsigned max_errors, const simd::Kernels& kernels);

    void find(const PackedBases& text, Range starts, HitList& hits) const override;
    [[nodiscard]] std::string describe() const override;

private:
    struct Program {
        QueryId query;
        Range steps;
        /// Whether the steps alone prove a hit, in text with no letters but ACGTN.
        bool is_complete;
    };

    /// The text is taken in tiles of this many words, whose planes stay in the first-level cache.
    static constexpr std::size_t tile_words = 256;

    void make_planes(const PackedBases& text, Range words, Word* planes) const;
    void confirm(const PackedBases& text, const Program& program, bool is_proven, std::size_t word,
                 Word starts, HitList& hits) const;
    [[nodiscard]] bool is_hopeless(const PackedBases& text, std::size_t word, QueryId query) const;

    const QuerySet& queries_;
    const simd::Kernels& kernels_;
    std::vector<BaseSet> plane_letters_;
    std::size_t plane_words_ = 0;  // a tile, and the margin that steps reach into
    std::vector<simd::SieveStep> steps_;
    std::vector<Program> programs_;
};

}  // namespace nucscan
