#include <gmock/gmock.h>

#include <cmath>

#include "nucscan/match/aho_corasick.hpp"
#include "nucscan/match/algorithms.hpp"
#include "nucscan/match/ambiguity_guard.hpp"
#include "nucscan/match/naive.hpp"
#include "nucscan/match/plane_matcher.hpp"
#include "nucscan/match/seed_matcher.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using testing::HasSubstr;

std::vector<Hit> hits_of(const Matcher& matcher, const PackedBases& text, Range starts) {
    HitList hits;
    matcher.find(text, starts, hits);
    hits.sort();
    return {hits.hits().begin(), hits.hits().end()};
}

/// Queries of lengths round the edges of words and seeds, planted in a text.
struct Case {
    Case(unsigned seed, std::size_t shortest) : random(seed), queries(random_rules(random)) {
        const std::size_t errors = queries.rules().max_errors;
        std::vector<Molecule> molecules{
            {"", random.genome(random.one_in(20) ? 40000 : random.between(200, 1500))}};
        for (std::size_t count = random.between(1, 8); count > 0; --count) {
            const auto length =
                random.pick<std::size_t>({1, 4, 8, 15, 16, 17, 22, 31, 32, 33, 63, 64, 65, 129});
            const std::string pattern = random.pattern(std::max({length, errors + 1, shortest}));
            queries.add(pattern);
            queries.add(pattern, true);
            for (int i = 0; i < 4; ++i)
                plant(molecules, random.instance(pattern, random.between(0, errors + 1)), random);
        }
        text = PackedBases(molecules[0].letters);
        starts = random.one_in(2) ? Range{0, text.size()}
                                  : Range{random.between(0, 99), text.size() - random.between(0, 99)};
    }

    static MatchRules random_rules(Random& random) {
        return {random.pick<unsigned>({0, 0, 0, 1, 2, 3, 4, 9}), random.pick<std::size_t>({0, 0, 3, 70}),
                random.one_in(3) ? Ambiguity::possible : Ambiguity::strict};
    }

    [[nodiscard]] bool is_solved_by(const Matcher& matcher) const {
        return hits_of(matcher, text, starts) == hits_of(NaiveMatcher(queries), text, starts);
    }

    Random random;
    QuerySet queries;
    PackedBases text;
    Range starts;
};

class EveryAlgorithm : public testing::TestWithParam<std::string> {};

TEST_P(EveryAlgorithm, AgreesWithTheReferenceOnStrings) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Random random(seed);
        const MatchRules rules = Case::random_rules(random);
        const std::string pattern = random.pattern(rules.max_errors + random.between(1, 70));
        std::vector<Molecule> molecules{{"", random.genome(300)}};
        plant(molecules, random.instance(pattern, rules.max_errors), random);
        QuerySet queries(rules);
        queries.add(pattern);
        queries.add(pattern, true);
        std::vector<Hit> expected;
        for (const Site& site :
             reference_sites(molecules[0], {{"", pattern}}, {.rules = rules, .merge_palindromes = false})) {
            expected.push_back({static_cast<std::uint32_t>(site.start),
                                static_cast<std::uint32_t>(pattern.size()), site.reverse ? 1U : 0U,
                                site.errors});
        }
        const auto matcher = make_matcher(GetParam(), queries, simd::default_kernels());
        ASSERT_EQ(hits_of(*matcher, PackedBases(molecules[0].letters), {0, 300}), expected)
            << "seed " << seed;
    }
}

TEST_P(EveryAlgorithm, AgreesWithTheNaiveMatcher) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Case test(seed, 1);
        const auto matcher =
            make_matcher(GetParam(), test.queries, *test.random.pick(simd::supported_kernels()));
        ASSERT_TRUE(test.is_solved_by(*matcher)) << "seed " << seed;
    }
}

INSTANTIATE_TEST_SUITE_P(Matchers, EveryAlgorithm, testing::ValuesIn(algorithm_names()));

TEST(PlaneMatcher, AgreesWithTheNaiveMatcherOnEveryInstructionSet) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        const Case test(seed, 1);
        for (const simd::Kernels* kernels : simd::supported_kernels()) {
            ASSERT_TRUE(test.is_solved_by(PlaneMatcher(test.queries, test.queries.all(), *kernels)))
                << kernels->name << " seed " << seed;
        }
    }
}

TEST(PlaneMatcher, CountsManyMismatches) {
    Random random(1);
    for (const unsigned errors : {7, 8, 63, 64, 300}) {
        QuerySet queries({errors});
        const std::string pattern = random.letters(errors * 3 / 2);
        queries.add(pattern);
        const PackedBases text(random.letters(20000) + pattern);
        const Range all{0, text.size()};
        const std::vector<Hit> expected = hits_of(NaiveMatcher(queries), text, all);
        for (const simd::Kernels* kernels : simd::supported_kernels()) {
            EXPECT_EQ(hits_of(PlaneMatcher(queries, queries.all(), *kernels), text, all), expected) << errors;
        }
    }
}

TEST(SeedMatcher, AgreesWithTheNaiveMatcherForEveryShapeAndInstructionSet) {
    int tried = 0;
    for (unsigned seed = 0; seed < 700; ++seed) {
        Case test(seed, 16);
        const SeedShape shape{
            static_cast<unsigned>(test.random.between(4, simd::max_seed_length)),
            static_cast<unsigned>(test.random.between(1, test.random.one_in(2) ? 3 : simd::max_stride))};
        std::vector<Seed> seeds;
        const bool fits = std::ranges::all_of(test.queries.all(), [&](QueryId query) {
            const SeedLayout layout = lay_out_seeds(test.queries.letters(query), test.queries.rules(), shape);
            if (layout.seeds < 20000) add_seeds(test.queries, query, layout, shape, seeds);
            return layout.seeds < 20000;
        });
        if (!fits) continue;
        ++tried;
        for (const simd::Kernels* kernels : simd::supported_kernels()) {
            auto matcher = std::make_unique<SeedMatcher>(test.queries, test.queries.all(),
                                                         SeedIndex(seeds, shape, *kernels));
            ASSERT_TRUE(test.is_solved_by(
                *guard_ambiguity(std::move(matcher), test.queries, test.queries.all(), *kernels)))
                << kernels->name << " seed " << seed;
        }
    }
    EXPECT_GT(tried, 300);
}

TEST(SeedMatcher, HandsRepeatsToALinearMatcher) {
    Random random(3);
    for (const auto& [count, length, name] : {std::tuple{60, 30, "aho-corasick"}, {1, 3000, "kmp"}}) {
        QuerySet queries({});
        std::vector<Seed> seeds;
        std::string letters(20000, 'A');
        for (int i = 0; i < count; ++i) {
            const std::string pattern = std::string(length, 'A') + "C" + random.letters(5);
            const QueryId query = queries.add(pattern);
            add_seeds(queries, query, lay_out_seeds(queries.letters(query), {}, {12, 4}), {12, 4}, seeds);
            letters += pattern;
        }
        const SeedMatcher matcher(queries, queries.all(), SeedIndex(seeds, {12, 4}, simd::default_kernels()));
        EXPECT_EQ(hits_of(matcher, PackedBases(random.letters(20000)), {0, 20000}).size(), 0U);
        EXPECT_FALSE(matcher.has_flooded());
        const PackedBases text(letters);
        EXPECT_EQ(hits_of(matcher, text, {0, text.size()}),
                  hits_of(NaiveMatcher(queries), text, {0, text.size()}));
        EXPECT_TRUE(matcher.has_flooded());
        EXPECT_THAT(matcher.describe(), HasSubstr(name));
    }
}

TEST(Planner, KeepsAShortOrDegeneratePatternOutOfThePanel) {
    Random random(4);
    QuerySet queries({});
    for (int i = 0; i < 400; ++i) queries.add(random.letters(random.between(20, 28)));
    queries.add("GAATTC");
    queries.add("ACGT" + std::string(30, 'N') + "TGCA");
    const std::string plan = make_matcher("auto", queries, simd::default_kernels())->describe();
    EXPECT_THAT(plan, HasSubstr("seeds (400 queries"));
    EXPECT_THAT(plan, HasSubstr("bit planes (2 queries)"));
}

TEST(Planner, GivesManyShortPatternsToAhoCorasick) {
    Random random(5);
    QuerySet queries({});
    for (int i = 0; i < 1000; ++i) queries.add(random.letters(random.between(4, 9)));
    const auto matcher = make_matcher("auto", queries, simd::default_kernels());
    EXPECT_THAT(matcher->describe(), testing::StartsWith("aho-corasick"));
    const PackedBases text(random.genome(3000));
    EXPECT_EQ(hits_of(*matcher, text, {0, 3000}), hits_of(NaiveMatcher(queries), text, {0, 3000}));
}

}  // namespace
}  // namespace nucscan::test
