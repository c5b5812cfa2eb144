#include <gmock/gmock.h>

#include "nucscan/match/aho_corasick.hpp"
#include "nucscan/match/apostolico_giancarlo.hpp"
#include "nucscan/match/boyer_moore.hpp"
#include "nucscan/match/dfa.hpp"
#include "nucscan/match/kmp.hpp"
#include "nucscan/match/naive.hpp"
#include "nucscan/match/rabin_karp.hpp"
#include "support/random.hpp"

// Positions in the names and comments count from 1; those reported, from 0.

namespace nucscan::test {
namespace {

using testing::ElementsAre;
using Positions = std::vector<std::size_t>;

std::string codes(const std::string& letters) {
    return PackedBases(letters).codes({0, letters.size()});
}

struct NaiveSearch {
    std::string pattern;

    template <typename Report, typename... Equal>
    void search(std::string_view text, Report&& report, Equal... equal) const {
        naive_search(pattern, text, report, equal...);
    }
};

struct AhoCorasickSearch {
    std::string pattern;

    template <typename Report>
    void search(std::string_view text, Report&& report) const {
        AhoCorasick(std::array{std::string_view(pattern)}).search(text, [&](std::size_t, std::size_t start) {
            report(start);
        });
    }
};

template <typename Search>
Positions occurrences(const std::string& pattern, const std::string& text) {
    Positions found;
    Search{pattern}.search(text, [&](std::size_t start) { found.push_back(start); });
    std::ranges::sort(found);
    return found;
}

struct CountingEqual {
    std::size_t* count;

    bool operator()(char a, char b) const {
        ++*count;
        return a == b;
    }
};

template <typename Search>
std::size_t comparisons(const std::string& pattern, const std::string& text) {
    std::size_t count = 0;
    Search{pattern}.search(
        text, [](std::size_t) {}, CountingEqual{&count});
    return count;
}

/// Texts that make simple methods quadratic.
std::vector<std::pair<std::string, std::string>> hard_cases() {
    const std::string run(5000, 'A');
    std::string fibonacci = "AC";
    for (std::string shorter = "A"; fibonacci.size() < 5000;)
        shorter = std::exchange(fibonacci, concat(fibonacci, shorter));
    std::string blocks;
    while (blocks.size() < 5000) blocks += concat(run.substr(0, 24), "C", run.substr(0, 25), "C");
    return {{run.substr(0, 50), run},
            {run.substr(0, 49) + "C", run},
            {"C" + run.substr(0, 49), run},
            {blocks.substr(0, 51), blocks},
            {fibonacci.substr(0, 89), fibonacci}};
}

template <typename Search>
class ExactSearch : public testing::Test {};

using Searches = testing::Types<NaiveSearch, ZSearch, KmpSearch, DfaSearch, AhoCorasickSearch,
                                BoyerMooreSearch, ApostolicoGiancarloSearch, RabinKarpSearch>;
TYPED_TEST_SUITE(ExactSearch, Searches, testing::internal::DefaultNameGenerator);

TYPED_TEST(ExactSearch, FindsOverlappingOccurrences) {
    // aba in bbabaxababay
    EXPECT_THAT(occurrences<TypeParam>(codes("ACA"), codes("CCACAGACACAT")), ElementsAre(2, 6, 8));
    EXPECT_THAT(occurrences<TypeParam>(codes("ACA"), codes("AC")), testing::IsEmpty());
}

TYPED_TEST(ExactSearch, AgreesWithTheStandardLibrary) {
    Random random(1);
    auto cases = hard_cases();
    for (int i = 0; i < 3000; ++i) {
        const std::string text =
            random.letters(random.between(70, 200), random.pick<const char*>({"AC", "AAAAAC", "ACGT"}));
        const auto length = random.pick<std::size_t>({1, 2, 3, 5, 8, 13, 31, 32, 33, 65});
        cases.emplace_back(random.edited(text.substr(random.between(0, text.size() - length), length),
                                         length > 1 ? i % 2 : 0),
                           text);
    }
    for (const auto& [pattern, text] : cases) {
        Positions expected;
        for (auto at = text.find(pattern); at != std::string::npos; at = text.find(pattern, at + 1))
            expected.push_back(at);
        ASSERT_EQ(occurrences<TypeParam>(codes(pattern), codes(text)), expected) << pattern << " in " << text;
    }
}

TEST(WorkedValues, ZAndFailureTables) {
    EXPECT_THAT(occurrences<KmpSearch>("aba", "bbabaxababay"), ElementsAre(2, 6, 8));
    EXPECT_THAT(z_values("aabcaabxaaz"), ElementsAre(11, 1, 0, 0, 3, 1, 0, 0, 2, 1, 0));
    EXPECT_EQ(z_values("aabaabcaxaabaabcy")[9], 7U);
    EXPECT_THAT(failure_table("AATAAT"), ElementsAre(0, 1, 0, 1, 2, 3));
    EXPECT_THAT(failure_table("ATTCACTATTCGGCTAT"),
                ElementsAre(0, 0, 0, 0, 1, 0, 0, 1, 2, 3, 4, 0, 0, 0, 0, 1, 2));
    EXPECT_EQ(failure_table("bbccaebbcabd")[7], 2U);
    EXPECT_EQ(strong_failure_table("bbccaebbcabd")[7], 1U);
}

TEST(WorkedValues, ShiftRules) {
    const std::vector<std::uint32_t> lengths = suffix_lengths("cabdabdab");
    EXPECT_EQ(lengths[3], 2U);
    EXPECT_EQ(lengths[6], 5U);
    EXPECT_EQ(weak_suffix_ends(lengths)[8], 6U);
    EXPECT_EQ(strong_suffix_ends(lengths)[8], 3U);
    EXPECT_EQ(ShiftRules("qcabdabdab").good_suffix(8), 6U);
    EXPECT_EQ(10 - weak_suffix_ends(suffix_lengths("qcabdabdab"))[9], 3U);
    const auto rightmost = rightmost_positions("AATATTGAT");
    EXPECT_THAT((std::array{rightmost['A'], rightmost['C'], rightmost['G'], rightmost['T']}),
                ElementsAre(8, 0, 7, 9));
    EXPECT_EQ(ShiftRules("AATATTGAT").bad_character(7, 'A'), 3U);
}

TEST(WorkedValues, BaseFour) {
    std::vector<std::uint64_t> values;
    for (std::size_t i = 0; i < 4; ++i)
        values.push_back(RabinKarpSearch(codes("ATTCCGT").substr(i, 4)).value());
    EXPECT_THAT(values, ElementsAre(61, 245, 214, 91));
}

TEST(Bounds, HoldOnWorstCaseText) {
    EXPECT_EQ(comparisons<NaiveSearch>("aaa", "aaaaaaaaaa"), 24U);
    for (const auto& [pattern, text] : hard_cases()) {
        std::size_t by_z = comparisons<ZSearch>(pattern, text);
        z_values(pattern, CountingEqual{&by_z});
        EXPECT_LE(by_z, 2 * (text.size() + pattern.size())) << pattern;
        EXPECT_LE(comparisons<KmpSearch>(pattern, text), 2 * text.size()) << pattern;
        EXPECT_LE(comparisons<ApostolicoGiancarloSearch>(pattern, text), 2 * text.size()) << pattern;
        EXPECT_LE(comparisons<BoyerMooreSearch>(pattern, text), 3 * text.size()) << pattern;

        std::size_t steps = 0;
        DfaSearch(codes(pattern))
            .search(
                codes(text), [](std::size_t) {}, [&](char code) { return ++steps, code; });
        EXPECT_EQ(steps, text.size());
    }
}

TEST(Bounds, BoyerMooreIsLinearOnRunsAndSkipsRandomText) {
    EXPECT_EQ(comparisons<BoyerMooreSearch>(std::string(50, 'A'), std::string(5000, 'A')), 5000U);
    Random random(2);
    EXPECT_LT(comparisons<BoyerMooreSearch>(random.letters(30), random.letters(5000)), 2500U);
}

TEST(Bounds, AhoCorasickTakesTextAndHitsForPatternsThatContainEachOther) {
    const std::string text = codes(std::string(5000, 'A') + "C");
    const std::string_view view = text;
    const std::vector strings{view.substr(0, 1), view.substr(0, 40), view.substr(0, 40), view.substr(4900)};
    std::vector<std::size_t> hits(strings.size());
    const AhoCorasick automaton(strings);
    const std::size_t work = automaton.search(text, [&](std::size_t string, std::size_t) { ++hits[string]; });
    EXPECT_THAT(hits, ElementsAre(5000, 4961, 4961, 1));
    EXPECT_LE(automaton.state_count(), 102U);
    EXPECT_LE(work, 2 * text.size() + 5000 + 4961 + 4961 + 1);
}

TEST(Bounds, RabinKarpHasNoFalseHitWhereItsHashCollides) {
    // A Thue-Morse word and its complement have one value modulo 2^64, in any odd base.
    std::string word = "A";
    std::string complement = "C";
    while (word.size() < 2048) word += std::exchange(complement, concat(complement, word));
    ASSERT_EQ(RabinKarpSearch(codes(word)).value(), RabinKarpSearch(codes(complement)).value());
    EXPECT_THAT(occurrences<RabinKarpSearch>(codes(word), codes(complement + "G" + word)), ElementsAre(2049));
}

}  // namespace
}  // namespace nucscan::test
