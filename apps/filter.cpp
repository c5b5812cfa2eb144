#include "nucscan/filter/filter.hpp"

#include "pattern_flags.hpp"

namespace nucscan::app {

void add_filter(Command& program) {
    struct Flags {
        CommonFlags common;
        SearchFlags search;
        bool invert = false;
        std::string mate;
        std::string mate_output;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = program.subcommand(
        "filter", "Keep the reads or records that have a hit",
        "  nucscan filter -p GGATCC -m 1 data/examples/pKPHS6.fa\n"
        "  nucscan filter -v -f data/examples/primers.tsv -o clean.fa.gz data/examples/pKPHS6.fa");
    flags->search.declare(command);
    command.group("Records");
    command.flag("-v,--invert", flags->invert, "Keep those without a hit");
    command.text("--mate", "FILE", flags->mate,
                 "The second reads of pairs; a pair has a hit if either read has");
    command.text("--mate-output", "FILE", flags->mate_output, "Where the second reads go");
    flags->common.declare(command);
    command.on_run([flags] {
        if (flags->mate.empty() != flags->mate_output.empty())
            throw UsageError("--mate and --mate-output go together");
        std::vector<std::string> paths = flags->search.patterns.paths();
        paths.push_back(flags->mate);
        Session session(flags->common, paths);
        const auto patterns = flags->search.compile(session);
        Sink& output = session.open_output();
        if (flags->mate.empty()) {
            filter_records(session.inputs(), *patterns, flags->invert, session.scan_options(), output);
        } else {
            if (session.inputs().size() != 1)
                throw UsageError("--mate goes with exactly one file of first reads");
            filter_pairs(session.inputs()[0], Input::from_path(flags->mate), *patterns, flags->invert,
                         session.scan_options(), output, session.open_output(flags->mate_output));
        }
        return session.commit();
    });
}

}  // namespace nucscan::app
