#include <gmock/gmock.h>

#include "nucscan/nucscan.hpp"

namespace {

using nucscan::Sequences;
using testing::ElementsAre;

const std::string examples = NUCSCAN_SOURCE_DIR "/data/examples/";

std::string place(const nucscan::Interval& interval) {
    return interval.seq_id + ":" + std::to_string(interval.start) + "-" + std::to_string(interval.end) +
           interval.strand;
}

TEST(Api, LocatesInOrderOnCirclesWithIndels) {
    std::vector<std::string> sites;
    nucscan::Locator({{"p", "5'-GACCTGAGCA-3'"}}, {.max_errors = 1, .indels = true})
        .locate(Sequences::from_bases("TGACCGAGCATTTTTTTGCTCAGGTCTTT", true), [&](const nucscan::Site& site) {
            sites.push_back(place(site) + " " + site.pattern + " " + site.cigar);
        });
    EXPECT_THAT(sites, ElementsAre("sequence:1-10+ p 4=1D5=", "sequence:16-26- p 10="));
}

TEST(Api, AmplifiesFromFilesAndFromText) {
    Sequences lambda = Sequences::from_files({examples + "lambda.fa"});
    lambda.circular = true;
    lambda.threads = 3;
    std::vector<std::string> products;
    const auto collect = [&](const nucscan::Amplicon& amplicon) {
        products.push_back(place(amplicon) + " " + amplicon.bases.substr(0, 6));
    };
    nucscan::Amplifier::from_file(examples + "primers.tsv", {.max_length = 600}).amplify(lambda, collect);
    nucscan::Amplifier({{"a", "ACGG", "TCAG"}})
        .amplify(Sequences::from_text("@r\nTCAGAAAACCGT\n+\nIIIIIIIIIIII\n"), collect);
    EXPECT_THAT(products, ElementsAre("NC_001416.1:7130-7630+ GATGAG", "NC_001416.1:48300-48752+ CATGAG",
                                      "r:0-12- ACGGTT"));
}

TEST(Api, Digests) {
    std::vector<std::string> rows;
    const nucscan::Digester digester({"XbaI", "BsaI"}, {.methylation = "dam"});
    const Sequences sequence = Sequences::from_bases("TTTTATGAGACCTCTAGATC");
    digester.cuts(sequence, [&](const nucscan::RestrictionCut& cut) {
        rows.push_back(place(cut) + cut.enzyme + std::to_string(cut.cut_bottom));
    });
    digester.fragments(sequence, [&](const nucscan::RestrictionFragment& fragment) {
        rows.push_back(place(fragment) + std::to_string(fragment.left.size()));
    });
    EXPECT_THAT(rows, ElementsAre("sequence:6-12-BsaI5", "sequence:0-1+0", "sequence:1-20+1"));
}

TEST(Api, HandlesCircles) {
    const auto comparison = nucscan::compare_circles("AACCGTTAGGCATC", "cctaacggttgatg").value();
    EXPECT_EQ(std::tuple(comparison.strand, comparison.offset, comparison.edits), std::tuple('-', 4U, 0U));
    EXPECT_FALSE(nucscan::compare_circles("AACC", "AAAA"));
    EXPECT_EQ(nucscan::canonical_circle("TTGca"), "AAtgC");
    EXPECT_EQ(nucscan::trim_circle("AACCGTTAGGaaccg", 5), "AACCGTTAGG");
    std::string id;
    nucscan::read_sequences(
        Sequences::from_files({examples + "pKPHS6.fa"}),
        [&](std::string_view, std::string_view bases) { id = nucscan::circle_id(bases); });
    EXPECT_EQ(id, "cdseguid=PnQ4zJbzmT0zD9GPOQbszrTn8cA");
}

TEST(Api, FaultsAndWarningsReachTheCaller) {
    const nucscan::Locator locator = nucscan::Locator::from_file(examples + "primers.tsv");
    const auto ignore = [](const nucscan::Site&) {};
    EXPECT_THROW(nucscan::Locator({{"p", "AC?"}}, {}), nucscan::UsageError);
    EXPECT_THROW(Sequences::from_bases("AC>GT"), nucscan::FileError);
    EXPECT_THROW(locator.locate(Sequences::from_files({"missing.fa"}), ignore), nucscan::FileError);
    EXPECT_THROW(locator.locate(Sequences::from_files({examples + "lambda.fa"}),
                                [](const nucscan::Site&) { throw std::range_error("mine"); }),
                 std::range_error);
    std::string warning;
    locator.locate({.text = "", .on_warning = [&](const std::string& text) { warning = text; }}, ignore);
    EXPECT_THAT(warning, testing::HasSubstr("no records"));
}

}  // namespace
