#include "nucscan/simd/dispatch.hpp"
#include "support/cli.hpp"

namespace nucscan::test {
namespace {

using testing::ElementsAre;

TEST_F(Cli, LocateWritesTsvBedAndCounts) {
    write("t.fa", ">s\nTTACGTACCTTTGGTTCGTTT\n");
    EXPECT_EQ(
        output("nucscan locate -p p=ACGTACC -m 1 t.fa"),
        "seq_id start end strand pattern mismatches matched\ns 3 9 + p 0 ACGTACC\ns 13 19 - p 1 ACGaACC\n");
    EXPECT_EQ(output("nucscan locate -p acguacc --format bed -H - < t.fa"), "s 2 9 ACGTACC 0 + stdin\n");
    EXPECT_EQ(output("nucscan locate -p TTT,x=GGG --strand + --count t.fa t.fa"),
              "pattern hits records\nTTT 4 2\nx 0 0\n");
    EXPECT_EQ(output("fa A > u.fa; nucscan locate -p TTT --count -H t.fa u.fa"),
              "pattern hits records file\nTTT 2 1 t.fa\nTTT 0 0 u.fa\n");
}

TEST_F(Cli, TopologyFlagsOverrideMarks) {
    write("t.fa", ">a circular=true\nTACCGAT\n>b\nTACCGAT\n");
    const std::string locate = "nucscan locate -p GATTA --no-header t.fa ";
    EXPECT_EQ(output(locate + "| cut -f1"), "a\n");
    EXPECT_EQ(output(locate + "-c | cut -f1"), "a\nb\n");
    EXPECT_EQ(output(locate + "--topology linear --circular-ids b | cut -f1"), "b\n");
    expect_message(locate + "--circular-ids b,z", 0, "warning: no record is named 'z'");
}

TEST_F(Cli, TheOutputsExtensionChoosesFormatAndCompression) {
    EXPECT_EQ(output("fa GGATCC | nucscan locate -p GATC -o x.bed.gz; gzip -dc x.bed.gz; nucscan --version | "
                     "cut -c1-8"),
              "s1 1 5 GATC 0 +\nnucscan \n");
    EXPECT_EQ(read("x.bed.gz").substr(12, 2), "BC");
}

TEST_F(Cli, FilesComeFromAListAndFromPipes) {
    write("a b.fa", ">a\nGATC\n");
    write("list", "# genomes\r\na b.fa\r\n\r\n");
    EXPECT_EQ(output("nucscan locate -p GATC --format bed --files-from list <(fa GATC | gzip) | cut -f1"),
              "s1\na\n");
    expect_message("echo gone.fa >> list; nucscan locate -p GATC --files-from list", 1,
                   "list:4: cannot open gone.fa");
}

TEST_F(Cli, AFailedRunLeavesTheOldOutputAndNothingElse) {
    write("out.bed", "old");
    write("bad.fa", ">a\nGATC\n>b\nGAT?\n");
    expect_message("nucscan locate -p GATC -o out.bed bad.fa", 1, "nucscan: error: bad.fa:4: '?'");
    expect_message("nucscan locate -p GATC -o new.bed bad.fa", 1, "bad.fa:4");
    EXPECT_EQ(read("out.bed"), "old");
    EXPECT_THAT(names(), ElementsAre("bad.fa", "out.bed"));
}

TEST_F(Cli, OutputGoesThroughLinksAndKeepsPermissions) {
    EXPECT_EQ(output("touch real; chmod 640 real; ln -s real link; fa GATC | nucscan locate -p GATC --format "
                     "bed -o link\n"
                     "test -L link; stat -c %a real; cat real; fa GATC | nucscan locate -p GATC --format bed "
                     "-o /dev/stdout"),
              "640\ns1 0 4 GATC 0 +\ns1 0 4 GATC 0 +\n");
}

TEST_F(Cli, AnInputIsNeverOverwritten) {
    write("t.fa", ">a\nGATC\n");
    for (const char* flags : {"-p A -o ./t.fa t.fa", "-p A -o t.fa < t.fa",
                              "-f t.fa -o t.fa \"$EXAMPLES/lambda.fa\"", "-p A t.fa >> t.fa"}) {
        expect_message(std::string("nucscan locate ") + flags, 2, "is also an input");
    }
    EXPECT_EQ(read("t.fa"), ">a\nGATC\n");
}

TEST_F(Cli, WrongUsageExitsWithTwo) {
    expect_message("nucscan", 2, "name a command: locate");
    expect_message("nucscan locaet", 2, "did you mean locate?");
    expect_message("nucscan locate --patern A", 2, "did you mean --pattern?");
    expect_message("nucscan locate", 2, "give a pattern");
    expect_message("nucscan locate -p AC?", 2, "'?' is not a nucleotide letter");
    expect_message("nucscan locate -p ACG -m -1", 2, "needs a whole number");
    expect_message("nucscan locate -p ACG --format xml", 2, "must be one of tsv, bed");
    expect_message("nucscan locate -f -", 2, "standard input can be read only once");
    expect_message("NUCSCAN_SIMD=mmx nucscan locate -p A", 2, "this processor offers");
}

TEST_F(Cli, WrongFilesAreNamedForWhatTheyAre) {
    expect_message("nucscan locate -p A missing.fa", 1, "missing.fa: cannot open: No such file");
    expect_message("mkdir d; nucscan locate -p A d", 1, "d: is a folder");
    expect_message("nucscan locate -p A data:,ACGT", 1, "cannot open");
    expect_message(R"(nucscan locate -f "$EXAMPLES/lambda.fa" "$EXAMPLES/primers.tsv")", 1, "swapped");
    expect_message(R"(fa GATTACA | nucscan locate -f "$EXAMPLES/lambda.fa")", 0, "swapped");
    expect_message(R"(fa GATTACA | nucscan locate -m 1 -f "$EXAMPLES/lambda.fa")", 2, "swapped");
}

TEST_F(Cli, WarningsCanBeSilencedAndNeverLookLikeErrors) {
    expect_message("fa ACG | nucscan locate -p Error:1=AC,Error:1=CG", 0, "warning: the name 'Error;1'");
    EXPECT_EQ(output("nucscan locate -q -p a=AC,a=CG --no-header"), "");
}

TEST_F(Cli, AClosedPipeEndsTheRunQuietly) {
    EXPECT_EQ(output(R"({ echo '>a'; yes ACGT || true; } | nucscan locate -p N --format bed | head -1)"),
              "a 0 1 N 0 +\n");
}

TEST_F(Cli, AForcedInstructionSetIsTheOneThatRuns) {
    for (const simd::Kernels* kernels : simd::supported_kernels()) {
        const std::string name = kernels->name;
        expect_message("fa GATC | NUCSCAN_SIMD=" + name + " nucscan locate -p GATC --verbose", 0,
                       "instructions: " + name);
    }
}

}  // namespace
}  // namespace nucscan::test
