#include "support/cli.hpp"

namespace nucscan::test {
namespace {

TEST_F(Cli, EditsAddACigarInThePatternsDirection) {
    EXPECT_EQ(output("fa TTTTGACCGAGCATTTT AAAATGCTCTAGGTCAAAA | nucscan locate -p p=GACCTGAGCA --edits 1"),
              "seq_id start end strand pattern edits matched cigar\ns1 5 13 + p 1 GACCGAGCA 4=1D5=\ns2 5 15 "
              "- p 1 GACCTaGAGCA 5=1I5=\n");
    EXPECT_EQ(output("fa GATTACA | nucscan locate -p TTAC --edits 0 --no-header"),
              "s1 3 6 + TTAC 0 TTAC 4=\n");
    expect_message("fa A | nucscan locate -p ACGT --edits 1 -m 1", 2, "choose one of");
}

TEST_F(Cli, PeptidesFollowTheGeneticCode) {
    write("p.csv", "name,sequence\nmine,MWEL\n");
    EXPECT_EQ(output("fa ATGTGAGAACTN | nucscan locate --peptide -f p.csv -m 1 --no-header"),
              "s1 1 12 + mine 1 ATGtgaGAACTN\n");
    EXPECT_EQ(
        output("fa ATGTGAGAACTN | nucscan locate --peptide -p 'mwel,M*XJ' --genetic-code 2 --format bed"),
        "s1 0 12 MWEL 0 +\n");
    expect_message("fa A | nucscan locate --peptide -p MW --genetic-code 7", 2, "there is no genetic code 7");
    expect_message("fa A | nucscan locate --peptide -p MW --edits 1", 2, "not with edits");
}

TEST_F(Cli, RepeatsCountsWholeCopies) {
    // abc in xyzabcabcabcabcpq
    EXPECT_EQ(output("fa TTTACGACGACGACGTT | nucscan repeats -p ACG --strand +"),
              "seq_id start end strand pattern copies\ns1 4 15 + ACG 4\n");
    EXPECT_EQ(output("fa CACACACA CAGGACA | nucscan repeats -c -p AC --format bed"),
              "s1 0 1 AC 4 +\ns1 1 8 AC 4 +\ns2 0 1 AC 2 +\ns2 4 7 AC 2 +\n");
    write("long.fa", ">a\n" + std::string(700000, 'A'));
    EXPECT_EQ(output("nucscan repeats -p A --no-header long.fa; nucscan repeats -p T --format bed long.fa"),
              "a 1 700000 + A 700000\na 0 700000 T 1000 -\n");
}

TEST_F(Cli, FilterWritesBothMatesOrNeither) {
    write("1.fq", "@a 1\nGATTACA\n+\nIIIIIII\n@b 1\nCC\n+\nII");
    write("2.fq", "@a 2\nCC\n+\nII\n@b 2\nCC\n+\nII\n");
    EXPECT_EQ(
        output("nucscan filter -p TGTTAATC --edits 1 2.fq --mate 1.fq --mate-output o.fq; head -1 o.fq"),
        "@a 2\nCC\n+\nII\n@a 1\n");
    EXPECT_EQ(output("nucscan filter -v -p GATTACA 1.fq 1.fq"), "@b 1\nCC\n+\nII\n@b 1\nCC\n+\nII");
    expect_message("rm o.fq; head -4 2.fq | nucscan filter -p A 1.fq -o a.fq --mate - --mate-output b.fq", 1,
                   "out of step");
    EXPECT_THAT(names(), testing::ElementsAre("1.fq", "2.fq"));
    expect_message("nucscan filter -p A 1.fq -o a.fq --mate 2.fq --mate-output ./a.fq", 2, "two outputs");
}

}  // namespace
}  // namespace nucscan::test
