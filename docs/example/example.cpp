#include <nucscan/nucscan.hpp>

#include <iostream>

int main(int argc, char** argv) {
    try {
        auto genomes = nucscan::Sequences::from_files({argv + 1, argv + argc});
        genomes.threads = 2;
        const nucscan::Locator locator({{"primer", "GATGAGTTCGTGTCCGTACAAT"}}, {.max_errors = 1});
        locator.locate(genomes, [](const nucscan::Site& site) {
            std::cout << site.seq_id << ' ' << site.start << ' ' << site.matched << '\n';
        });

        const auto plasmid = nucscan::Sequences::from_bases("AAGAATTCAAGGATCCAA", true);
        nucscan::Digester({"EcoRI", "BamHI"})
            .fragments(plasmid, [](const nucscan::RestrictionFragment& fragment) {
                std::cout << fragment.end - fragment.start << " bp\n";
            });

        std::cout << nucscan::circle_id("GTTAC") << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
