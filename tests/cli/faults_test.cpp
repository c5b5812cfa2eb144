#include "support/cli.hpp"

namespace nucscan::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

const std::string many_rows = R"(nucscan locate -p N "$EXAMPLES/lambda.fa" )";

/// The sanitizers reserve far more address space than these limits leave.
class LimitedMemory : public Cli {
    void SetUp() override {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        GTEST_SKIP() << "not under a sanitizer";
#endif
    }
};

TEST_F(Cli, AFullDiskIsAnErrorAndLeavesNothing) {
    expect_message(many_rows + "-o /dev/full", 1, "/dev/full: cannot write: No space left");
    expect_message(many_rows + "--count > /dev/full", 1, "stdout: cannot write: No space left");
    for (const char* name : {"out.tsv", "out.tsv.gz"}) {
        expect_message("ulimit -f 20;" + many_rows + "-j 3 -o " + name, 1, "cannot write: File too large");
    }
    EXPECT_THAT(names(), IsEmpty());
}

TEST_F(Cli, AnOutputThatCannotBeMadeIsAnError) {
    // No one can write in /proc, not even root.
    expect_message(many_rows + "-o /proc/out.tsv", 1, "/proc/out.tsv: cannot create");
    expect_message(many_rows + "-o missing/out.tsv", 1, "missing/out.tsv: cannot create: No such file");
    expect_message(many_rows + "-o .", 1, "cannot create: Is a directory");
    expect_message(many_rows + ">&-", 1, "stdout: cannot write");
}

TEST_F(Cli, ATemporaryFolderThatIsMissingIsAnError) {
    expect_message(
        "{ echo '>a'; head -c 600000 /dev/zero | tr '\\0' A; } > a.fa; TMPDIR=missing nucscan locate -c -p A "
        "-o out.bed a.fa",
        1, "TMPDIR");
    EXPECT_THAT(names(), ElementsAre("a.fa"));
}

TEST_F(Cli, AReadErrorAfterGoodInputLeavesNothing) {
    // Reading its own memory at address 0 fails with EIO.
    expect_message(many_rows + "/proc/self/mem -o out.tsv", 1,
                   "/proc/self/mem:1: cannot read: Input/output error");
    EXPECT_THAT(names(), IsEmpty());
}

TEST_F(Cli, ASignalLeavesNoFileBehind) {
    for (const std::string signal : {"INT", "TERM", "KILL"}) {
        // With job control on, a background job does not ignore SIGINT. The pipe stays open, so the run is
        // part-way.
        const Outcome outcome =
            run("set -m; rm -f in; mkfifo in; nucscan locate -p N -o out.tsv in & exec 3> in\n"
                "for i in $(seq 40); do cat \"$EXAMPLES/lambda.fa\"; done >&3\n"
                "kill -" +
                signal + " $!; wait $! || kill -l $?");
        EXPECT_EQ(outcome.out, signal + "\n");
        for (const std::string& name : names())
            EXPECT_TRUE(name == "in" || (signal == "KILL" && name.ends_with(".part"))) << name;
    }
}

TEST_F(LimitedMemory, RunningOutIsAnErrorAndLeavesNothing) {
    for (const std::string command : {"circle id", "pcr -j 4 -F ACGTAC -R GTACGT --max-length 1000000000"}) {
        expect_message(
            "{ echo '>a'; yes ACGTACGTACGTACGTACGTACGTACGTACGT || true; } | (ulimit -v 150000; nucscan " +
                command + " -o out.tsv)",
            1, "out of memory");
    }
    EXPECT_THAT(names(), IsEmpty());
}

TEST_F(LimitedMemory, ASlowReaderCausesNoGrowth) {
    // 200 MB of rows, for a reader that at first takes none.
    EXPECT_EQ(output("{ echo '>a'; head -c 10000000 /dev/zero | tr '\\0' A; } > a.fa\n"
                     "(ulimit -v 150000; nucscan locate -j 3 -p A --format bed a.fa) | { sleep 1; wc -l; }"),
              "10000000\n");
}

TEST_F(LimitedMemory, InputPastALimitIsRefused) {
    const auto refusal = [&](const std::string& source, const std::string& flags, int status,
                             const std::string& message) {
        expect_message("{ " + source + " || true; } | (ulimit -v 400000; nucscan locate " + flags + ")",
                       status, message);
    };
    const std::string endless_a = "tr '\\0' A < /dev/zero";
    refusal("printf '>'; " + endless_a, "-p A", 1, "limit of 1 MiB");
    refusal("printf '@'; " + endless_a, "-p A", 1, "limit of 1 MiB");
    refusal("yes ACGT", "-f - /dev/null", 1, "limit of 10 million");
    refusal("yes $'>p\\nACGT'", "-f - /dev/null", 1, "limit of 10 million");
    refusal("echo '>p'; " + endless_a, "-f - /dev/null", 1, "limit of 100 Mbp");
    refusal("echo '>p'; " + endless_a + " | fold -w 6000", "-f - /dev/null", 1, "limit of 100 Mbp");
    refusal(endless_a + " | fold -w 60000", "-f - /dev/null", 1, "limit of 1 Gbp");
    refusal(endless_a + " | head -c 10001", "--edits 1 -f - /dev/null", 2, "limit of 10 kbp");
}

TEST_F(Cli, TenThousandFilesNeedFewDescriptors) {
    EXPECT_EQ(output("fa GGATCC | gzip > g.fa.gz; yes g.fa.gz | head -10000 > list || true\n"
                     "ulimit -n 24; nucscan locate -j 4 -p GATC --count --no-header --files-from list"),
              "GATC 10000 10000\n");
}

TEST_F(Cli, ProgressShowsOnATerminalOnly) {
    write("slow.sh",
          "{ echo '>a'; for i in 1 2 3; do head -c 1000000 /dev/zero | tr '\\0' A; sleep 0.7; done; } | "
          "nucscan locate -p C -o out.tsv\n");
    EXPECT_EQ(output("bash slow.sh"), "");
    EXPECT_THAT(output("script -qec 'bash slow.sh' /dev/null"), testing::HasSubstr(" MB/s"));
}

}  // namespace
}  // namespace nucscan::test
