#include "enzyme_flags.hpp"
#include "nucscan/report/catalogue_report.hpp"

namespace nucscan::app {

void add_enzymes(Command& program) {
    struct Flags {
        CommonFlags common;
        EnzymeFlags enzymes;
    };
    const auto flags = std::make_shared<Flags>();
    Command command = program.subcommand("enzymes", "List the catalogue of restriction enzymes",
                                         "  nucscan enzymes EcoRI BsaI\n"
                                         "  nucscan enzymes GATC\n"
                                         "  nucscan enzymes commercial");
    command.arguments("NAME_OR_SITE", flags->enzymes.names, "Names, sites, commercial or all (the default)");
    flags->enzymes.declare_file(command);
    flags->common.declare_output(command);
    command.flag("--no-header", flags->common.no_header, "No header line");
    command.on_run([flags] {
        Session session(flags->common, {flags->enzymes.file});
        const Catalogue catalogue = Catalogue::load(flags->enzymes.file);
        write_enzymes(catalogue.look_up(flags->enzymes.names), catalogue, session.report_options(),
                      session.open_output());
        return session.commit();
    });
}

}  // namespace nucscan::app
