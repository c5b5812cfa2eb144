#include "nucscan/base/text.hpp"
#include "support/cli.hpp"

namespace nucscan::test {
namespace {

namespace fs = std::filesystem;

/// The examples name files as they lie in the checkout. `head` may close a pipe early.
const std::string setting = "set +o pipefail; ln -sfn \"$SOURCE/data\" data\n";

std::vector<fs::path> pages() {
    std::vector<fs::path> found{NUCSCAN_SOURCE_DIR "/README.md"};
    for (const auto& entry : fs::directory_iterator(NUCSCAN_SOURCE_DIR "/docs")) {
        if (entry.path().extension() == ".md") found.push_back(entry.path());
    }
    return found;
}

TEST_F(Cli, EveryConsoleExampleOfTheManualGivesWhatItShows) {
    int examples = 0;
    for (const fs::path& page : pages()) {
        const std::string text = read_file(page);
        for (std::string_view rest = text; !rest.empty();) {
            if (take_line(rest) != "```console") continue;
            std::string script = setting;
            std::string expected;
            for (std::string_view line = take_line(rest); line != "```"; line = take_line(rest)) {
                (line.starts_with("$ ") ? script : expected) +=
                    concat(line.substr(line.starts_with("$ ") ? 2 : 0), '\n');
            }
            std::ranges::replace(expected, '\t', ' ');
            // scripts/test installs this data where it can.
            if (script.find("microbiomeutil") != std::string::npos &&
                !fs::exists("/usr/share/microbiomeutil-data"))
                continue;
            EXPECT_EQ(output(script), expected) << page;
            ++examples;
        }
    }
    EXPECT_GE(examples, 12);
}

TEST_F(Cli, EveryExampleOfTheHelpRuns) {
    for (const std::string command :
         {"", "locate", "pcr", "digest", "enzymes", "map", "filter", "repeats", "circle", "circle compare",
          "circle rotate", "circle id", "circle trim"}) {
        const std::string help = output("nucscan " + command + " --help");
        const std::size_t heading = help.find("Examples:\n  nucscan");
        ASSERT_NE(heading, std::string::npos) << command;
        EXPECT_EQ(output(setting + "{\n" + help.substr(heading + 10) + "} > out.txt"), "");
    }
}

TEST_F(Cli, EveryCommandOfTheMigrationTableRuns) {
    const std::string text = read_file(NUCSCAN_SOURCE_DIR "/docs/migrating.md");
    const std::string files =
        setting + "cp data/examples/lambda.fa g.fa; cp data/examples/primers.tsv p.tsv; cp g.fa h.fa\n";
    int commands = 0;
    for (const std::string_view span : split(text, '`')) {
        if (!span.starts_with("nucscan ")) continue;
        EXPECT_EQ(output(concat(files, span, " > out.txt")), "");
        ++commands;
    }
    EXPECT_GE(commands, 15);
}

TEST_F(Cli, TheManualsMapIsTodays) {
    EXPECT_EQ(
        output(R"(nucscan map "$EXAMPLES/AB031077.embl" --title pMG103 | cmp - "$SOURCE/docs/map.svg")"), "");
}

}  // namespace
}  // namespace nucscan::test
