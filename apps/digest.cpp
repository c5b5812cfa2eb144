#include "enzyme_flags.hpp"
#include "nucscan/report/digest_report.hpp"

namespace nucscan::app {

void add_digest(Command& program) {
    struct Flags {
        CommonFlags common;
        EnzymeFlags enzymes;
        std::string table = "fragments";
        DigestReport report;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = program.subcommand(
        "digest", "Cut with restriction enzymes",
        "  nucscan digest -e EcoRI,BamHI data/examples/lambda.fa\n"
        "  nucscan digest -e commercial --report enzymes --max-cuts 0 data/examples/AB031077.embl\n"
        "  nucscan digest -e DpnII --format hicpro -o fragments.bed data/examples/lambda.fa");
    flags->enzymes.declare(command);
    command.group("Report");
    command.choice("--report", flags->table, {"fragments", "cuts", "enzymes"},
                   "What the rows are (default fragments)");
    command.count("--min-length", flags->report.fragment_length.min,
                  "Keep fragments of at least this length");
    command.count("--max-length", flags->report.fragment_length.max, "Keep fragments of at most this length");
    command.flag("--mixed-ends", flags->report.mixed_ends,
                 "Keep fragments whose ends come from different enzymes");
    command.text("--genome", "NAME", flags->report.genome, "The genome's name in the hicup format");
    flags->common.declare(command);
    flags->common.declare_table(command, {"tsv", "bed", "fasta", "hicpro", "juicer", "hicup"});
    command.on_run([flags] {
        if (flags->enzymes.names.empty()) throw UsageError("name the enzymes with -e, as in -e EcoRI,BamHI");
        Session session(flags->common, {flags->enzymes.file});
        DigestReport& report = flags->report;
        report.options = session.report_options();
        report.cuts_per_enzyme = flags->enzymes.cut_bounds().value_or(Bounds());
        if (flags->table != "fragments")
            report.table = flags->table == "cuts" ? DigestTable::cuts : DigestTable::enzymes;

        const EnzymeSet enzymes(Catalogue::load(flags->enzymes.file).select(flags->enzymes.names),
                                {flags->enzymes.methylases(), report.end_rule()}, session.search_options());
        session.explain(enzymes.describe());
        warn_of_methylation(enzymes.enzymes(), flags->enzymes.methylases(), session.warn());
        write_digest(session.inputs(), enzymes, session.scan_options(), report, session.open_output());
        return session.commit();
    });
}

}  // namespace nucscan::app
