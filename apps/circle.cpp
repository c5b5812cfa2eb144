#include <algorithm>

#include "nucscan/report/circle_report.hpp"
#include "pattern_flags.hpp"

namespace nucscan::app {
namespace {

constexpr int failed_check_status = 3;
constexpr double default_identity = 0.99;

void declare_width(Command& command, std::size_t& width) {
    command.count("--width", width, "Bases a line in FASTA; 0 is unlimited (default 60)");
}

void add_compare(Command& circle) {
    struct Flags {
        CommonFlags common;
        std::string reference;
        double min_identity = default_identity;
        bool check = false;
    };
    const auto flags = std::make_shared<Flags>();
    Command command =
        circle.subcommand("compare", "Match each record of FILE to the reference that is the same molecule",
                          "  nucscan circle rotate --start 500 data/examples/pKPHS6.fa |\n"
                          "    nucscan circle compare data/examples/pKPHS6.fa -");
    command.text("REFERENCE", "FILE", flags->reference, "A sequence file of one or more records");
    command.fraction("--min-identity", flags->min_identity,
                     "The least identity that is called similar (default 0.99)");
    command.flag("--check", flags->check, "Exit with 3 unless every verdict is identical or rotation");
    flags->common.declare(command);
    flags->common.declare_table(command, {"tsv"});
    command.on_run([flags] {
        if (flags->reference.empty()) throw UsageError("name a reference file and a query file");
        Session session(flags->common, {flags->reference});
        Sink& output = session.open_output();
        const ScanOptions& options = session.scan_options();
        const ReferenceSet references(read_references(Input::from_path(flags->reference), options, false),
                                      flags->min_identity, options.threads);
        const bool all_exact =
            write_comparisons(session.inputs(), references, options, session.report_options(), output);
        const int status = session.commit();
        return flags->check && !all_exact ? failed_check_status : status;
    });
}

void add_rotate(Command& circle) {
    struct Flags {
        CommonFlags common;
        std::uint64_t start = 0;
        std::string anchor;
        MatchRules rules;
        std::string like;
        double min_identity = default_identity;
        bool canonical = false;
        std::size_t width = 60;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = circle.subcommand(
        "rotate", "Give circles a new start and strand",
        "  nucscan circle rotate --start 500 data/examples/pKPHS6.fa\n"
        "  nucscan circle rotate --anchor ATGACCATGATTACG -m 1 data/examples/AB031077.embl");
    command.group("The new start (choose one)");
    command.number("--start", flags->start, "This position, counted from 1", std::int64_t{1},
                   std::int64_t{1} << 62);
    command.text("--anchor", "SEQ", flags->anchor, "The single hit of this sequence, on either strand");
    command.text("--like", "REFERENCE", flags->like, "That of the matching record of this file");
    command.flag("--canonical", flags->canonical, "That of the least rotation over both strands");
    command.group("Matching");
    declare_mismatches(command, flags->rules.max_errors);
    command.fraction("--min-identity", flags->min_identity, "The least identity for --like (default 0.99)");
    flags->common.declare(command);
    declare_width(command, flags->width);
    command.on_run([flags] {
        const std::array ways{flags->start > 0, !flags->anchor.empty(), !flags->like.empty(),
                              flags->canonical};
        if (std::ranges::count(ways, true) != 1)
            throw UsageError("choose one of --start, --anchor, --like and --canonical");
        Session session(flags->common, {flags->like});
        const ScanOptions& options = session.scan_options();
        const auto write = [&](const RotationRule& rule) {
            write_rotated(session.inputs(), rule, options, flags->width, session.open_output());
            return session.commit();
        };
        if (!flags->anchor.empty())
            return write(rotate_to_anchor(
                PatternSet({parse_primer_argument(flags->anchor)}, {.rules = flags->rules})));
        if (flags->like.empty())
            return write(flags->canonical ? rotate_to_canonical() : rotate_to_start(flags->start));
        return write(rotate_like(ReferenceSet(read_references(Input::from_path(flags->like), options, true),
                                              flags->min_identity, options.threads)));
    });
}

void add_id(Command& circle) {
    const auto flags = std::make_shared<CommonFlags>();
    Command command =
        circle.subcommand("id", "Give each record a checksum that is equal for every rotation and strand",
                          "  nucscan circle id data/examples/pKPHS6.fa");
    flags->declare(command);
    flags->declare_table(command, {"tsv"});
    command.on_run([flags] {
        Session session(*flags);
        write_seguids(session.inputs(), session.scan_options(), session.report_options(),
                      session.open_output());
        return session.commit();
    });
}

void add_trim(Command& circle) {
    struct Flags {
        CommonFlags common;
        TrimOptions options;
        std::size_t width = 60;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = circle.subcommand(
        "trim", "Remove the end that repeats the start",
        "  nucscan circle trim --min-overlap 30 --min-identity 0.95 data/examples/pKPHS6.fa");
    command.number("--min-overlap", flags->options.min_overlap, "The shortest end to remove (default 20)",
                   std::int64_t{1}, std::int64_t{1} << 62);
    command.fraction("--min-identity", flags->options.min_identity,
                     "The least identity of that end (default 1)");
    flags->common.declare(command);
    declare_width(command, flags->width);
    command.on_run([flags] {
        Session session(flags->common);
        write_trimmed(session.inputs(), flags->options, session.scan_options(), flags->width,
                      session.open_output(), [&](const std::string& note) { session.inform(note); });
        return session.commit();
    });
}

}  // namespace

void add_circle(Command& program) {
    Command circle = program.subcommand("circle", "Compare, rotate, identify and trim circular molecules",
                                        "  nucscan circle id data/examples/pKPHS6.fa\n"
                                        "  nucscan circle compare --help");
    add_compare(circle);
    add_rotate(circle);
    add_id(circle);
    add_trim(circle);
}

}  // namespace nucscan::app
