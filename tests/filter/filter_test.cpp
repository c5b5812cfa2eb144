#include "nucscan/filter/filter.hpp"

#include <gmock/gmock.h>

#include "support/scans.hpp"

namespace nucscan::test {
namespace {

const std::vector<Primer> motif{{"p", "GATTC"}};

struct Reads {
    Reads(Random& random, std::size_t count, const char* suffix) {
        const bool is_fastq = random.one_in(2);
        const std::string end = random.one_in(3) ? "\r\n" : "\n";
        for (std::size_t i = 0; i < count; ++i) {
            const std::string bases = random.genome(random.between(0, 300));
            const std::string lines =
                concat(to_lower(bases.substr(0, bases.size() / 2)), end, bases.substr(bases.size() / 2), end);
            records.push_back(
                concat(is_fastq ? '@' : '>', 'r', i, suffix, "  a remark ", end, lines,
                       is_fastq ? concat('+', end, random.letters(bases.size(), "@+I"), end) : ""));
            has_hit.push_back(!reference_sites({"", bases}, motif, {}).empty());
            file += records.back();
        }
    }

    [[nodiscard]] Input input() const { return Input::from_memory("file", file); }

    std::vector<std::string> records;
    std::vector<bool> has_hit;
    std::string file;
};

TEST(Filter, KeepsRecordsAndPairsByteForByte) {
    const PatternSet patterns(motif, {});
    for (unsigned seed = 0; seed < 200; ++seed) {
        Random random(seed);
        const std::size_t count = random.between(1, 20);
        const Reads reads(random, count, "/1");
        const Reads mates(random, count, "/2");
        const bool invert = random.one_in(2);
        std::array<std::string, 3> expected;
        for (std::size_t i = 0; i < count; ++i) {
            if (reads.has_hit[i] != invert) expected[0] += reads.records[i];
            if ((reads.has_hit[i] || mates.has_hit[i]) == invert) continue;
            expected[1] += reads.records[i];
            expected[2] += mates.records[i];
        }
        const ScanOptions options = RandomScan({}, random).options;
        std::array<StringSink, 3> sinks;
        filter_records(std::array{reads.input()}, patterns, invert, options, sinks[0]);
        filter_pairs(reads.input(), mates.input(), patterns, invert, options, sinks[1], sinks[2]);
        for (std::size_t i = 0; i < sinks.size(); ++i)
            ASSERT_EQ(sinks[i].text(), expected[i]) << "seed " << seed;
    }
}

TEST(Filter, MatesOutOfStepAreAnError) {
    const auto error = [](const std::string& reads, const std::string& mates) {
        ScanOptions options;
        options.read.block_size = 3;
        StringSink sink;
        return error_of([&] {
            filter_pairs(Input::from_memory("R1", reads), Input::from_memory("R2", mates),
                         PatternSet(motif, {}), false, options, sink, sink);
        });
    };
    const std::string many = ">r1\nA\n>r2\nA\n" + std::string(500, 'A') + "\n>r3\nA\n";
    EXPECT_EQ(error(many, ">r2\nA\n" + many),
              "R2: the mates are out of step: record 1 is 'r2' here, but 'r1' in R1");
    EXPECT_THAT(error(many, ">r1\nA\n"), testing::HasSubstr("record 2 is missing"));
    EXPECT_THAT(error(">r1\nA\n", many),
                testing::HasSubstr("R1: the mates are out of step: it ends after 1 records"));
    EXPECT_EQ(error(many, ">r1\nA\n>r2\n?\n"), "R2:4: '?' is not a nucleotide letter");
}

}  // namespace
}  // namespace nucscan::test
