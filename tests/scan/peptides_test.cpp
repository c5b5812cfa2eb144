#include <gmock/gmock.h>

#include "nucscan/report/locate_report.hpp"
#include "nucscan/sequence/genetic_code.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

/// The standard code, for all bases that the letters stand for.
std::string translations(const std::string& codon) {
    constexpr std::string_view table = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
    constexpr std::string_view order = "TCAG";
    std::string result;
    for (const char a : bases_of(codon[0])) {
        for (const char b : bases_of(codon[1])) {
            for (const char c : bases_of(codon[2]))
                result += table[16 * order.find(a) + 4 * order.find(b) + order.find(c)];
        }
    }
    return result;
}

std::optional<unsigned> peptide_mismatches(const std::string& window, const std::string& peptide,
                                           const MatchRules& rules) {
    unsigned errors = 0;
    for (std::size_t i = 0; i < peptide.size(); ++i) {
        const std::string meanings = translations(window.substr(3 * i, 3));
        const auto fitting =
            peptide[i] == 'X' ? std::ssize(meanings) : std::ranges::count(meanings, peptide[i]);
        if (fitting > 0 && (rules.ambiguity == Ambiguity::possible || fitting == std::ssize(meanings)))
            continue;
        if (++errors > rules.max_errors || i + rules.clamp >= peptide.size()) return std::nullopt;
    }
    if (rules.ambiguity == Ambiguity::possible && 2 * std::ranges::count(window, 'N') > std::ssize(window))
        return std::nullopt;
    return errors;
}

TEST(Peptides, HitsEqualTranslatingEveryWindow) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        Random random(seed);
        std::vector<Molecule> molecules = random_molecules(random, 300);
        SearchOptions options;
        options.genetic_code = 1;
        options.rules = {random.pick<unsigned>({0, 0, 1, 2}), random.between(0, 1),
                         random.one_in(3) ? Ambiguity::possible : Ambiguity::strict};
        options.algorithm = random.pick(algorithm_names());
        const std::string gene =
            random.letters(3 * (options.rules.max_errors + random.pick<std::size_t>({1, 2, 5, 25})));
        std::string peptide;
        for (std::size_t i = 0; i < gene.size(); i += 3)
            peptide += random.one_in(8) ? "X" : translations(gene.substr(i, 3));
        for (int i = 0; i < 5; ++i) plant(molecules, random.instance(gene, random.between(0, 3)), random);

        std::string expected;
        for (const Molecule& molecule : molecules) {
            const std::size_t size = molecule.letters.size();
            std::vector<Site> sites;
            for (std::size_t start = 0;
                 gene.size() <= size && start + (molecule.circular ? 1 : gene.size()) <= size; ++start) {
                const std::string window = molecule.slice(start, gene.size());
                for (const bool reverse : {false, true}) {
                    if (const auto errors = peptide_mismatches(reverse ? other_strand(window) : window,
                                                               peptide, options.rules)) {
                        sites.push_back({start, start + gene.size(), 0, reverse, *errors});
                    }
                }
            }
            expected += reference_bed(molecule, sites, true, [](const Site&) { return "p"; });
        }
        const RandomScan scan(molecules, random);
        StringSink sink;
        write_hits(scan.inputs, PatternSet({{"p", peptide}}, options), scan.options, {Format::bed}, sink);
        ASSERT_EQ(sink.text(), expected) << "seed " << seed;
    }
}

TEST(GeneticCode, TranslatesThreeFrames) {
    const GeneticCode code(1);
    const std::string gene = "atggacgga";
    const std::array<std::string, 3> frames{"MDG", "WT", "GR"};
    for (std::size_t i = 0; i + 3 <= gene.size(); ++i) {
        EXPECT_EQ(code.meanings(base_set(gene[i]), base_set(gene[i + 1]), base_set(gene[i + 2])),
                  amino_acid_set(frames[i % 3][i / 3]));
    }
    EXPECT_EQ(code.covering_codon('L'), "YTN");
    EXPECT_EQ(GeneticCode(2).covering_codon('W'), "TGR");
}

}  // namespace
}  // namespace nucscan::test
