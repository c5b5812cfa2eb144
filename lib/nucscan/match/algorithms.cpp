#include "nucscan/match/algorithms.hpp"

#include "nucscan/errors.hpp"
#include "nucscan/match/aho_corasick.hpp"
#include "nucscan/match/ambiguity_guard.hpp"
#include "nucscan/match/apostolico_giancarlo.hpp"
#include "nucscan/match/boyer_moore.hpp"
#include "nucscan/match/dfa.hpp"
#include "nucscan/match/kmp.hpp"
#include "nucscan/match/naive.hpp"
#include "nucscan/match/piece_matcher.hpp"
#include "nucscan/match/plane_matcher.hpp"
#include "nucscan/match/planner.hpp"
#include "nucscan/match/rabin_karp.hpp"
#include "nucscan/match/seed_matcher.hpp"
#include "nucscan/match/shift_and.hpp"

namespace nucscan {
namespace {

using MatcherPointer = std::unique_ptr<Matcher>;

/// The engines that the planner chose, run one after another.
class AutoMatcher final : public Matcher {
public:
    AutoMatcher(const QuerySet& queries, const simd::Kernels& kernels, double expected_bases) {
        for (EngineGroup& group : plan_engines(queries, kernels, expected_bases)) {
            if (group.engine == Engine::planes) {
                engines_.push_back(std::make_unique<PlaneMatcher>(queries, group.ids, kernels));
                continue;
            }
            MatcherPointer engine;
            if (group.index) {
                engine = std::make_unique<SeedMatcher>(queries, group.ids, std::move(*group.index));
            } else {
                engine = std::make_unique<AhoCorasickMatcher>(queries, group.ids);
            }
            engines_.push_back(guard_ambiguity(std::move(engine), queries, group.ids, kernels));
        }
    }

    void find(const PackedBases& text, Range starts, HitList& hits) const override {
        for (const auto& engine : engines_) engine->find(text, starts, hits);
    }

    [[nodiscard]] std::string describe() const override {
        std::vector<std::string> parts;
        parts.reserve(engines_.size());
        for (const auto& engine : engines_) parts.push_back(engine->describe());
        return join(parts, " + ");
    }

private:
    std::vector<MatcherPointer> engines_;
};

/// For the matchers that read ambiguous letters themselves.
template <typename Direct>
MatcherPointer make_direct(const QuerySet& queries, const simd::Kernels& /*kernels*/) {
    return std::make_unique<Direct>(queries);
}

/// For those that read 2-bit codes only.
template <typename Exact>
MatcherPointer make_exact(const QuerySet& queries, const simd::Kernels& kernels) {
    const std::vector<QueryId> ids = queries.all();
    return guard_ambiguity(std::make_unique<Exact>(queries, ids), queries, ids, kernels);
}

struct Algorithm {
    std::string_view name;
    MatcherPointer (*make)(const QuerySet&, const simd::Kernels&);
};

constexpr std::array algorithms{

    Algorithm{"naive", make_direct<NaiveMatcher>},
    Algorithm{ZSearch::name, make_exact<PieceMatcher<ZSearch>>},
    Algorithm{KmpSearch::name, make_exact<PieceMatcher<KmpSearch>>},
    Algorithm{DfaSearch::name, make_exact<PieceMatcher<DfaSearch>>},
    Algorithm{"aho-corasick", make_exact<AhoCorasickMatcher>},
    Algorithm{BoyerMooreSearch::name, make_exact<PieceMatcher<BoyerMooreSearch>>},
    Algorithm{ApostolicoGiancarloSearch::name, make_exact<PieceMatcher<ApostolicoGiancarloSearch>>},
    Algorithm{RabinKarpSearch::name, make_exact<PieceMatcher<RabinKarpSearch>>},
    Algorithm{"shift-and", make_direct<ShiftAndMatcher>},
};

}  // namespace

std::vector<std::string> algorithm_names() {
    std::vector<std::string> names{"auto"};
    for (const Algorithm& algorithm : algorithms) names.emplace_back(algorithm.name);
    return names;
}

std::unique_ptr<Matcher> make_matcher(std::string_view algorithm, const QuerySet& queries,
                                      const simd::Kernels& kernels, double expected_bases) {
    if (algorithm == "auto") return std::make_unique<AutoMatcher>(queries, kernels, expected_bases);
    for (const Algorithm& known : algorithms) {
        if (known.name == algorithm) return known.make(queries, kernels);
    }
    throw UsageError(
        concat("unknown algorithm ", in_quotes(algorithm), "; choose from ", join(algorithm_names(), ", ")));
}

}  // namespace nucscan
