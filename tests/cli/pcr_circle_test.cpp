#include "support/cli.hpp"

namespace nucscan::test {
namespace {

TEST_F(Cli, PcrWritesProductsWithTailsOnEitherStrand) {
    write("t.fa", ">s\nTCAGAAAACCGT\n");
    const std::string pcr = "nucscan pcr -F GGATCCACGG -R AATCAG --anneal 4 t.fa ";
    EXPECT_EQ(output(pcr + "--format fasta"), ">s:1-12(-) pair\nGGATCCACGGTTTTCTGATT\n");
    EXPECT_EQ(output(pcr + "--format fasta --trim-primers | tail -1"), "TTTT\n");
    EXPECT_EQ(output(pcr + "--count"), "pair products records\npair 1 1\n");
}

TEST_F(Cli, PcrSplitsAProductAtTheOrigin) {
    EXPECT_EQ(
        output(R"(nucscan pcr -c -f "$EXAMPLES/primers.tsv" --format bed "$EXAMPLES/lambda.fa" | cut -f2-4)"),
        "0 250 lambda_cos\n7130 7630 lambda_500\n23000 24200 lambda_1200\n48300 48502 lambda_cos\n");
}

TEST_F(Cli, PcrKeepsToPoolsAndToEachPairsLengths) {
    write("t.fa", ">s\nACGGAAAACTGAGGCACCCTAAC\n");
    write("p.csv", "name,forward,reverse,pool\na,ACGG,TCAG,1\nb,GGCA,GTTA,1\n");
    const std::string count = "nucscan pcr -f p.csv --count --no-header t.fa";
    EXPECT_EQ(output(count + " --multiplex"), "a 1 1\nb 1 1\na+b 1 1\n");
    EXPECT_EQ(output("sed -i '3s/1$/2/' p.csv;" + count + " --multiplex"), "a 1 1\nb 1 1\n");
    write("p.csv", "a ACGG TCAG 13 99\nb GGCA GTTA 11 11\n");
    EXPECT_EQ(output(count), "a 0 0\nb 1 1\n");
}

TEST_F(Cli, PcrExplainsWhatIsMissing) {
    expect_message("printf '515F ACGG\\n806R TCAG\\n' > p; fa A | nucscan pcr -f p", 1,
                   "name the primers X_F and X_R");
    expect_message("fa A | nucscan pcr -F ACGG", 2, "both -F and -R");
    expect_message("fa A | nucscan pcr -F ACGG -R TCAG --min-length 6000", 2,
                   "--min-length is above --max-length, which is 5000");
}

TEST_F(Cli, CircleCompareGivesVerdictsAndChecks) {
    write("r.fa", ">other\nAAAAAAAAAAAAAC\n>ref\nAACCGTTAGGCATC\n>empty\n");
    EXPECT_EQ(output("fa aaccguuaggcauc CCTAACGGTTGATG GGGG '' | nucscan circle compare r.fa"),
              "query reference verdict strand offset edits\ns1 ref identical + 0 0\ns2 ref rotation - 4 0\n"
              "s3 . different . . .\ns4 empty identical + 0 0\n");
    EXPECT_EQ(run("fa TTAGGCATCAACCG | nucscan circle compare --check r.fa -").status, 0);
    EXPECT_EQ(run("fa TTAGGCATCAACCT | nucscan circle compare --check --min-identity 0.9 r.fa -").status, 3);
    EXPECT_EQ(run("nucscan circle compare --check r.fa /dev/null").status, 3);
}

TEST_F(Cli, CircleRotateTurnsQualitiesAndKeepsEveryRecord) {
    EXPECT_EQ(
        output("printf '@r x\\naaTCGTATGG\\n+\\n0123456789\\n' | nucscan circle rotate --anchor ATACGA"),
        "@r x\nATACGAttCC\n+\n7654321098\n");
    EXPECT_EQ(output("fa TTGCA | nucscan circle rotate --canonical --width 3"), ">s1\nAAT\nGC\n");
    const Outcome outcome =
        run("fa GAGA AC | nucscan circle rotate --anchor GA; fa AC | nucscan circle rotate --start 3");
    EXPECT_EQ(outcome.out, ">s1\nGAGA\n>s2\nAC\n>s1\nAC\n");
    EXPECT_THAT(outcome.err, testing::ContainsRegex("s1 .*more than once.*s2 .*not found.*only 2 bases"));
    expect_message("fa AC | nucscan circle rotate --start 1 --canonical", 2, "choose one of");
}

TEST_F(Cli, CircleTrimSaysWhatItCut) {
    const Outcome outcome =
        run("printf '@r\\nAACCGTTAGGaaccg\\n+\\n012345678901234\\n' | nucscan circle trim --min-overlap 5");
    EXPECT_EQ(outcome.out, "@r\nAACCGTTAGG\n+\n0123456789\n");
    EXPECT_EQ(outcome.err, "nucscan: r: cut the last 5 bases, which repeat the start; 10 remain\n");
}

}  // namespace
}  // namespace nucscan::test
