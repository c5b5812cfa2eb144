#include <gmock/gmock.h>

#include "nucscan/match/algorithms.hpp"
#include "nucscan/report/locate_report.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

struct Case {
    explicit Case(unsigned seed) : random(seed), molecules(random_molecules(random, 700)) {
        options.rules = {random.pick<unsigned>({0, 0, 1, 2, 3}), random.pick<std::size_t>({0, 0, 2}),
                         random.one_in(4) ? Ambiguity::possible : Ambiguity::strict};
        options.strands =
            random.pick<Strands>({Strands::both, Strands::both, Strands::forward, Strands::reverse});
        options.algorithm = random.one_in(2) ? "auto" : random.pick(algorithm_names());
        options.kernels = random.pick(simd::supported_kernels());
        for (std::size_t count = random.one_in(10) ? 40 : random.between(1, 4); count > 0; --count) {
            const auto length = random.pick<std::size_t>({2, 4, 6, 15, 16, 17, 24, 31, 32, 33, 63, 64, 65});
            std::string pattern = random.pattern(std::max<std::size_t>(length, options.rules.max_errors + 1));
            if (random.one_in(5)) pattern += other_strand(pattern);
            for (int i = 0; i < 3; ++i)
                plant(molecules, random.instance(pattern, random.between(0, options.rules.max_errors)),
                      random);
            patterns.push_back({concat('p', count), pattern});
        }
    }

    Random random;
    std::vector<Molecule> molecules;
    std::vector<Primer> patterns;
    SearchOptions options;
};

TEST(Locate, RowsEqualTheReferenceForAnyChunksThreadsAndEngine) {
    for (unsigned seed = 0; seed < 600; ++seed) {
        Case test(seed);
        const ReportOptions report{test.random.one_in(2) ? Format::bed : Format::tsv, false, false,
                                   !test.random.one_in(4)};
        const RandomScan scan(test.molecules, test.random);
        StringSink sink;
        write_hits(scan.inputs, PatternSet(test.patterns, test.options), scan.options, report, sink);
        ASSERT_EQ(sink.text(), reference_locate(test.molecules, test.patterns, test.options, report))
            << "seed " << seed;
    }
}

TEST(Locate, CountsEqualTheReference) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Case test(seed);
        std::string expected = "pattern\thits\trecords\n";
        for (const Primer& pattern : test.patterns) {
            std::size_t hits = 0;
            std::size_t records = 0;
            for (const Molecule& molecule : test.molecules) {
                const std::size_t count = reference_sites(molecule, {pattern}, test.options).size();
                hits += count;
                records += count > 0 ? 1 : 0;
            }
            expected += concat(pattern.name, '\t', hits, '\t', records, '\n');
        }
        const RandomScan scan(test.molecules, test.random);
        StringSink sink;
        write_hit_counts(scan.inputs, PatternSet(test.patterns, test.options), scan.options, {}, sink);
        ASSERT_EQ(sink.text(), expected) << "seed " << seed;
    }
}

TEST(Locate, DenseHitsOnALongCircleStayCompleteAndSorted) {
    // More hits than one slice takes, and more rows than are held in memory.
    const std::vector<Molecule> circle{{"c", std::string(150000, 'A') + "C", true}};
    const std::vector<Primer> patterns{
        {"a", std::string(20, 'A')}, {"b", std::string(19, 'T')}, {"c", "ACAA"}};
    const std::string file = ">c circular=true\n" + circle[0].letters;
    const ReportOptions report{Format::bed};
    ScanOptions options;
    options.threads = 3;
    StringSink sink;
    write_hits(std::vector{Input::from_memory("file", file)}, PatternSet(patterns, {}), options, report,
               sink);
    EXPECT_TRUE(sink.text() == reference_locate(circle, patterns, {}, report));
}

TEST(PatternSet, RefusesWhatIsPastALimit) {
    const auto error = [](const std::string& pattern, unsigned errors) {
        return error_of([&] { const PatternSet set({{"p", pattern}}, {.rules = {errors}}); });
    };
    EXPECT_THAT(error("ACG", 3), testing::HasSubstr("must be below the length of pattern 'p'"));
    EXPECT_EQ(error(std::string(10000, 'A'), 1), "no error");
    EXPECT_THAT(error(std::string(10001, 'A'), 1), testing::HasSubstr("limit of 10 kbp"));
}

}  // namespace
}  // namespace nucscan::test
