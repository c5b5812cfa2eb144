#include "support/cli.hpp"

namespace nucscan::test {
namespace {

TEST_F(Cli, DigestGivesTheKnownFragmentsOfLambda) {
    EXPECT_EQ(output(R"(nucscan digest -e HindIII --no-header "$EXAMPLES/lambda.fa" | cut -f4 | xargs)"),
              "23130 2027 2322 9416 564 6682 4361\n");
}

TEST_F(Cli, DigestSplitsBedAtTheOrigin) {
    write("c.fa", ">c circular=true\nTTCAAGGATCCAAGAA\n");
    EXPECT_EQ(output("nucscan digest -e EcoRI,BamHI --format bed c.fa"),
              "c 0 6 c_2 0 +\nc 6 14 c_1 0 +\nc 14 16 c_2 0 +\n");
    EXPECT_EQ(output("nucscan digest -e EcoRI,BamHI --format bed --no-split c.fa"),
              "c 6 14 c_1 0 +\nc 14 22 c_2 0 +\n");
    EXPECT_EQ(output("nucscan digest -e EcoRI,BamHI --format bed --report cuts c.fa"),
              "c 0 3 EcoRI 0 +\nc 5 11 BamHI 0 +\nc 13 16 EcoRI 0 +\n");
    EXPECT_EQ(output("nucscan digest -e NotI --no-header c.fa"), "c 1 16 16 . .\n");
}

TEST_F(Cli, DigestNamesAllEnzymesOfAnEndAndSelectsFragments) {
    write("t.fa", ">s\nAAGATCAAAGATCAGAATTCAA\n");
    EXPECT_EQ(output("nucscan digest -e MboI,DpnII --no-header --min-length 3 --max-length 7 t.fa"),
              "s 3 9 7 MboI,DpnII MboI,DpnII\n");
    EXPECT_EQ(output("nucscan digest -e MboI,EcoRI --mixed-ends -o out.fa t.fa; cat out.fa"),
              ">s:10-15 MboI EcoRI\nGATCAG\n");
    expect_message("nucscan digest -e MboI --report cuts --mixed-ends t.fa", 2, "select fragments");
    expect_message("nucscan digest -e MboI --report cuts --format fasta t.fa", 2, "tsv or bed only");
}

TEST_F(Cli, HiCFormatsNeedOnlyTheForwardCutInside) {
    write("t.fa", ">s circular=true\nGATCAAGATC\n");
    EXPECT_EQ(output("nucscan digest -e DpnII --format hicpro t.fa"),
              "s 0 6 HIC_s_1 0 +\ns 6 10 HIC_s_2 0 +\n");
    EXPECT_EQ(output("NUCSCAN_BLOCK_SIZE=2 nucscan digest -e DpnII,MboI --format juicer t.fa"), "s 1 7 10\n");
    EXPECT_EQ(output("nucscan digest -e DpnII --format hicup t.fa | sed '2d; s/version.*//'"),
              "Genome:t Restriction_Enzyme1:DpnII [^GATC] Restriction_Enzyme2:None nucscan \n"
              "s 1 6 1 1 None Re1\ns 7 10 2 2 Re1 None\n");
}

TEST_F(Cli, MethylationBlocksOnlySitesThatHoldAMethylatedBase) {
    const auto cuts = [&](const std::string& sequences, const std::string& flags) {
        return output("fa " + sequences + " | nucscan digest --report enzymes --no-header -q " + flags +
                      " | cut -f3 | xargs");
    };
    EXPECT_EQ(cuts("ATCTAGATCA GATCTAGAAA AATCTAGACC", "-e XbaI --methylation dam"), "0 0 1\n");
    EXPECT_EQ(cuts("ATCTAGATCA", "-e XbaI --methylation dcm"), "1\n");
    EXPECT_EQ(cuts("AAGGCCTGGA CCAGGCCTAA AAGGCCTAAA", "-e StuI --methylation dam,dcm"), "0 0 1\n");
    // The site ends in the G of GATC, which carries no methyl group.
    EXPECT_EQ(cuts("AACTGGAGATCAAAAAAAAAAAAAAAAAA", "-e Hpy188III=CTGGA^G --methylation dam"), "1\n");
    EXPECT_EQ(cuts("TCAAATCTAGA", "-c -e XbaI --methylation dam"), "0\n");
    EXPECT_EQ(cuts("AAGATCAA", "-e MboI,Sau3AI,DpnI --methylation dam"), "0 1 1\n");
    EXPECT_EQ(cuts("AAGATCAA", "-e MboI,Sau3AI,DpnI --methylation none"), "1 1 0\n");
    expect_message("fa AAGGCCAA | nucscan digest -e HaeIII --methylation dcm", 0,
                   "blocks HaeIII only in part");
}

TEST_F(Cli, EnzymesListsByNameAndBySite) {
    EXPECT_EQ(output("nucscan enzymes xbai | cut -f1-5,7"),
              "enzyme site notation cuts end_type methylation\nXbaI TCTAGA T^CTAGA 1/5 5p dam\n");
    EXPECT_EQ(output("nucscan enzymes --no-header GAGACC | cut -f1 | xargs"), "BsaI Bso31I BspTNI Eco31I\n");
    EXPECT_THAT(output("nucscan enzymes --no-header SmaI | cut -f9"), testing::HasSubstr("XmaI"));
}

TEST_F(Cli, MapWritesSvgOrHtmlByExtension) {
    EXPECT_EQ(
        output(
            R"(for f in m.svg m.html; do nucscan map "$EXAMPLES/AB031077.embl" -o $f; head -c 9 $f; done; grep -c 'lacZ alpha</text>' m.svg)"),
        "<svg xmln<!DOCTYPE1\n");
    expect_message("fa ACGT GGCC | nucscan map", 0, "only s1, the first of 2 records, is drawn");
    expect_message("fa ACGT | nucscan map --record s2", 2, "no record is named 's2'");
}

}  // namespace
}  // namespace nucscan::test
