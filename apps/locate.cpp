#include "nucscan/report/locate_report.hpp"
#include "pattern_flags.hpp"

namespace nucscan::app {

void add_locate(Command& program) {
    struct Flags {
        CommonFlags common;
        SearchFlags search;
        bool count = false;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = program.subcommand(
        "locate", "Find where primers or motifs bind",
        "  nucscan locate -p GAATTC data/examples/lambda.fa\n"
        "  nucscan locate -f data/examples/primers.tsv -m 2 --clamp 3 data/examples/lambda.fa\n"
        "  nucscan locate -p GANTC -c -o sites.bed data/examples/pKPHS6.fa");
    flags->search.declare(command);
    flags->common.declare(command);
    flags->common.declare_table(command, {"tsv", "bed"});
    command.flag("--count", flags->count, "One row per pattern: its hits, and the records that have any");
    command.on_run([flags] {
        Session session(flags->common, flags->search.patterns.paths());
        const auto patterns = flags->search.compile(session);
        const auto write = flags->count ? write_hit_counts : write_hits;
        write(session.inputs(), *patterns, session.scan_options(), session.report_options(),
              session.open_output());
        return session.commit();
    });
}

}  // namespace nucscan::app
