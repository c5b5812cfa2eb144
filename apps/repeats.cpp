#include "nucscan/report/repeats_report.hpp"
#include "pattern_flags.hpp"

namespace nucscan::app {

void add_repeats(Command& program) {
    struct Flags {
        CommonFlags common;
        SearchFlags search;
        std::uint64_t min_copies = 2;
    };
    const auto flags = std::make_shared<Flags>();
    Command command =
        program.subcommand("repeats", "Find tandem arrays of given units",
                           "  nucscan repeats -p TTAGGG --min-copies 3 data/examples/lambda.fa\n"
                           "  nucscan repeats -p CAG,AT --min-copies 4 --format bed data/examples/lambda.fa");
    flags->search.patterns.declare(command);
    command.number("--min-copies", flags->min_copies, "The fewest copies in an array (default 2)",
                   std::int64_t{1}, std::int64_t{1} << 62);
    declare_strand(command, flags->search.strand);
    flags->common.declare(command);
    flags->common.declare_table(command, {"tsv", "bed"});
    command.on_run([flags] {
        Session session(flags->common, flags->search.patterns.paths());
        const auto units = flags->search.compile(session);
        write_tandem_arrays(session.inputs(), *units, flags->min_copies, session.scan_options(),
                            session.report_options(), session.open_output());
        return session.commit();
    });
}

}  // namespace nucscan::app
