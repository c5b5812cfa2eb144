#include "command.hpp"

namespace nucscan::app {

Command make_program() {
    Command program("nucscan", "Scan genomes for primers and restriction sites",
                    "  nucscan locate -p GAATTC data/examples/lambda.fa\n"
                    "  nucscan digest -e EcoRI,BamHI data/examples/AB031077.embl\n"
                    "  nucscan pcr --help");
    for (const auto add :
         {add_locate, add_pcr, add_digest, add_enzymes, add_map, add_circle, add_filter, add_repeats})
        add(program);
    return program;
}

}  // namespace nucscan::app
