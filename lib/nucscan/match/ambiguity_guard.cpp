#include "nucscan/match/ambiguity_guard.hpp"

#include <algorithm>

#include "nucscan/match/plane_matcher.hpp"

namespace nucscan {
namespace {

class AmbiguityGuard final : public Matcher {
public:
    AmbiguityGuard(std::unique_ptr<Matcher> matcher, const QuerySet& queries, std::span<const QueryId> ids,
                   const simd::Kernels& kernels)
        : matcher_(std::move(matcher)), planes_(queries, ids, kernels), longest_(queries.longest(ids)) {}

    void find(const PackedBases& text, Range starts, HitList& hits) const override {
        matcher_->find(text, starts, hits);
        // The planes take no less time for fewer starts than this, so near stretches are searched together.
        constexpr std::size_t near = simd::word_group * word_bits;
        Range pending;
        for (const Range& stretch :
             text.other_stretches({starts.begin, std::min(text.size(), starts.end + longest_)})) {
            const std::size_t begin = std::max(starts.begin + longest_, stretch.begin) - longest_;
            if (pending.empty() || begin > pending.end + near) {
                if (!pending.empty()) planes_.find(text, pending, hits);
                pending.begin = begin;
            }
            pending.end = std::min(starts.end, stretch.end);
        }
        if (!pending.empty()) planes_.find(text, pending, hits);
    }

    [[nodiscard]] std::string describe() const override {
        return matcher_->describe() + ", with bit planes at ambiguous letters";
    }

private:
    std::unique_ptr<Matcher> matcher_;
    PlaneMatcher planes_;
    std::size_t longest_;
};

}  // namespace

std::unique_ptr<Matcher> guard_ambiguity(std::unique_ptr<Matcher> matcher, const QuerySet& queries,
                                         std::span<const QueryId> ids, const simd::Kernels& kernels) {
    if (queries.rules().ambiguity == Ambiguity::strict) return matcher;
    return std::make_unique<AmbiguityGuard>(std::move(matcher), queries, ids, kernels);
}

}  // namespace nucscan
