#include "enzyme_flags.hpp"
#include "nucscan/figure/figures.hpp"
#include "pattern_flags.hpp"

namespace nucscan::app {

void add_map(Command& program) {
    struct Flags {
        CommonFlags common;
        EnzymeFlags enzymes;
        PatternFlags primers;
        MapRequest request;
        bool no_features = false;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = program.subcommand(
        "map", "Draw a restriction map, as SVG or HTML",
        "  nucscan map data/examples/AB031077.embl -o map.svg\n"
        "  nucscan map -e EcoRI,HindIII -f data/examples/primers.tsv data/examples/lambda.fa -o map.html");
    flags->enzymes.declare(command);
    flags->primers.declare(command);
    declare_mismatches(command, flags->request.primer_rules.max_errors);
    command.group("Figure");
    command.text("--record", "ID", flags->request.record, "The record to draw (default: the first)");
    command.text("--title", "TEXT", flags->request.title, "The title (default: the record's id)");
    command.flag("--no-features", flags->no_features, "Leave out the features of a GenBank or EMBL record");
    flags->common.declare(command);
    flags->common.declare_format(command, {"svg", "html"});
    command.on_run([flags] {
        std::vector<std::string> paths = flags->primers.paths();
        paths.push_back(flags->enzymes.file);
        Session session(flags->common, paths);
        MapRequest& request = flags->request;
        request.enzymes = flags->enzymes.names;
        request.cuts_per_enzyme = flags->enzymes.cut_bounds();
        request.methylation = flags->enzymes.methylases();
        request.primers = flags->primers.load(session);
        request.with_features = !flags->no_features;
        const auto draw = session.format() == "html" ? make_page : draw_map;
        Sink& output = session.open_output();
        output.write(draw(make_map(session.inputs(), request, Catalogue::load(flags->enzymes.file),
                                   session.scan_options())));
        return session.commit();
    });
}

}  // namespace nucscan::app
