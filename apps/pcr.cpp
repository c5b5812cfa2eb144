#include "nucscan/report/pcr_report.hpp"
#include "pattern_flags.hpp"

namespace nucscan::app {
namespace {

struct PcrFlags {
    CommonFlags common;
    PatternFlags files;
    std::string forward;
    std::string reverse;
    std::string probe;
    std::string ambiguous;
    PcrOptions options;
    PcrReport report;
    bool count = false;
    bool dropouts = false;

    void declare(Command& command) {
        command.group("Primers");
        command.text("-F,--forward", "SEQ", forward, "The forward primer of one pair, 5' to 3'");
        command.text("-R,--reverse", "SEQ", reverse, "Its reverse primer, 5' to 3'");
        files.declare_files(command);
        command.text("--probe", "SEQ", probe, "Keep only products with this between the primers");
        command.flag("--multiplex", options.multiplex,
                     "Any primer may pair with any other of its pool, and with itself");
        command.group("Binding");
        declare_mismatches(command, options.rules.max_errors);
        command.count("--clamp", options.rules.clamp, "Bases at the 3' end that must match (default 3)");
        command.number("--anneal", options.anneal, "Only so many bases at the 3' end must bind",
                       std::size_t{1}, max_exact_pattern_length);
        command.number("--probe-mismatches", options.probe_mismatches,
                       "Substitutions allowed in a probe (default: as -m)", 0U, 10'000U);
        declare_ambiguous(command, ambiguous);
        command.group("Products");
        command.count("--min-length", options.min_length, "The shortest product (default 0)");
        command.count("--max-length", options.max_length, "The longest product (default 5000)");
        command.flag("--trim-primers", report.trim_primers, "In FASTA, leave only the insert");
        command.flag("--count", count, "One row per pair: its products, and the records that have any");
        command.flag("--dropouts", dropouts, "One row per record and pair with no product, and the reason");
        common.declare(command);
        common.declare_table(command, {"tsv", "bed", "fasta"});
    }

    [[nodiscard]] std::vector<PrimerPair> pairs(const Session& session) const {
        if (forward.empty() != reverse.empty() || (forward.empty() && files.files.empty())) {
            throw UsageError("give a pair with both -F and -R, or a file of pairs with -f");
        }

        std::vector<PrimerPair> result;
        if (!files.files.empty())
            result =
                pair_primers(files.load(session), options.multiplex, join(files.files, ", "), session.warn());
        if (!forward.empty())
            result.insert(result.begin(),
                          {"pair", {make_primer("pair_F", forward)}, {make_primer("pair_R", reverse)}});
        for (PrimerPair& pair : result) {
            if (!probe.empty()) pair.probes = {make_primer("probe", probe)};
        }
        return result;
    }
};

}  // namespace

void add_pcr(Command& program) {
    const auto flags = std::make_shared<PcrFlags>();
    Command command = program.subcommand(
        "pcr", "Find what primer pairs would amplify",
        "  nucscan pcr -f data/examples/primers.tsv -m 2 data/examples/lambda.fa\n"
        "  nucscan pcr -f data/examples/primers.tsv --dropouts data/examples/lambda.fa\n"
        "  nucscan pcr -F GTAAAACGACGGCCAGT -R CAGGAAACAGCTATGAC --format fasta data/examples/AB031077.embl");
    flags->declare(command);
    command.on_run([flags] {
        Session session(flags->common, flags->files.paths());
        PcrReport& report = flags->report;
        report.options = session.report_options();
        if (flags->count && flags->dropouts) throw UsageError("choose one of --count and --dropouts");
        if (flags->count || flags->dropouts)
            report.table = flags->count ? PcrReport::Table::counts : PcrReport::Table::dropouts;
        if (report.trim_primers && report.options.format != Format::fasta)
            throw UsageError("--trim-primers needs --format fasta");
        flags->options.rules.ambiguity = ambiguity_named(flags->ambiguous);
        const Panel panel(flags->pairs(session), flags->options, session.search_options());
        session.explain(panel.primers().describe());
        write_pcr(session.inputs(), panel, session.scan_options(), report, session.open_output());
        return session.commit();
    });
}

}  // namespace nucscan::app
