#include <gmock/gmock.h>

#include <numeric>

#include "nucscan/digest/catalogue.hpp"
#include "nucscan/report/digest_report.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

struct PlainCut {
    long top;
    std::size_t enzyme;
    long site;
    bool reverse;
    long bottom;
    std::string ends;

    auto operator<=>(const PlainCut&) const = default;
};

/// The manual's rules, tried at every position.
std::vector<PlainCut> reference_cuts(const Molecule& molecule, const std::vector<Enzyme>& enzymes) {
    const long size = std::ssize(molecule.letters);
    const auto wrap = [&](long position) {
        return molecule.circular ? (position % size + size) % size : position;
    };
    std::vector<PlainCut> cuts;
    for (std::size_t index = 0; index < enzymes.size(); ++index) {
        const Recognition& site = enzymes[index].sites[0];
        for (const Site& hit : reference_sites(molecule, {{"", site.site}}, {.merge_palindromes = false})) {
            for (const CutPair pair : site.cuts) {
                const auto start = static_cast<long>(hit.start);
                const long top = hit.reverse ? start + site.length() - pair.bottom : start + pair.top;
                const long bottom = hit.reverse ? start + site.length() - pair.top : start + pair.bottom;
                if (!molecule.circular && (std::min(top, bottom) <= 0 || std::max(top, bottom) >= size))
                    continue;
                const std::string overhang =
                    molecule.slice(wrap(std::min(top, bottom)), std::abs(top - bottom));
                const std::string ends =
                    top == bottom ? "blunt\t." : (top < bottom ? "5p\t" : "3p\t") + overhang;
                const PlainCut cut{wrap(top), index, start, hit.reverse, wrap(bottom), ends};
                const auto is_same = [&](const PlainCut& other) {
                    return other.top == cut.top && other.bottom == cut.bottom && other.enzyme == index &&
                           other.site == start;
                };
                if (std::ranges::none_of(cuts, is_same)) cuts.push_back(cut);
            }
        }
    }
    std::ranges::sort(cuts);
    return cuts;
}

struct Case {
    explicit Case(unsigned seed) : random(seed), molecules(random_molecules(random, 400)) {
        static const Catalogue catalogue = Catalogue::load();
        std::vector<std::string> names(3);
        for (std::string& name : names) {
            name = random.pick<std::string>({"EcoRI", "MboI", "DpnII", "BsaI", "BcgI", "BsaXI", "MspJI",
                                             "SgeI", "AciI", "TspRI", "HinfI", "HaeIII", "NmeDI",
                                             "X=RNNC(-3/-1)", "Y=(2/1)AC(30/1)"});
        }
        enzymes = catalogue.select(names);
        for (const Enzyme& enzyme : enzymes) {
            for (int i = 0; i < 3; ++i) plant(molecules, random.instance(enzyme.sites[0].site, 0), random);
        }
    }

    std::string report(const std::vector<Molecule>& input, DigestTable table, Format format = Format::tsv,
                       Bounds cuts = {}) {
        const RandomScan scan(input, random);
        DigestReport settings;
        settings.table = table;
        settings.options = {format, false};
        settings.cuts_per_enzyme = cuts;
        StringSink sink;
        write_digest(scan.inputs, EnzymeSet(enzymes, {}), scan.options, settings, sink);
        return sink.text();
    }

    /// The pairs of cuts, in sorted order.
    std::vector<std::pair<long, long>> positions(const Molecule& molecule) {
        std::vector<std::pair<long, long>> result;
        const std::string text = report({molecule}, DigestTable::cuts);
        for (std::string_view rest = text; !rest.empty();) {
            const auto cells = split(take_line(rest), '\t');
            result.emplace_back(*parse_integer(cells[1]), *parse_integer(cells[2]));
        }
        std::ranges::sort(result);
        return result;
    }

    Random random;
    std::vector<Molecule> molecules;
    std::vector<Enzyme> enzymes;
};

TEST(Digest, CutsAndCountsEqualTheReference) {
    for (unsigned seed = 0; seed < 400; ++seed) {
        Case test(seed);
        const Bounds wanted = test.random.one_in(3) ? Bounds{1, 3} : Bounds();
        std::string rows;
        std::string counts;
        for (const Molecule& molecule : test.molecules) {
            const std::vector<PlainCut> cuts = reference_cuts(molecule, test.enzymes);
            const auto count = [&](std::size_t enzyme) {
                return static_cast<std::uint64_t>(std::ranges::count(cuts, enzyme, &PlainCut::enzyme));
            };
            for (const PlainCut& cut : cuts) {
                if (!wanted.contains(count(cut.enzyme))) continue;
                const Enzyme& enzyme = test.enzymes[cut.enzyme];
                rows += concat(molecule.name, '\t', cut.top, '\t', cut.bottom, '\t', enzyme.name, '\t',
                               cut.reverse ? '-' : '+', '\t', cut.site + 1, '\t',
                               cut.site + enzyme.sites[0].length(), '\t', cut.ends, '\n');
            }
            for (std::size_t i = 0; i < test.enzymes.size(); ++i) {
                if (wanted.contains(count(i)))
                    counts += concat(molecule.name, '\t', test.enzymes[i].name, '\t', count(i), '\n');
            }
        }
        ASSERT_EQ(test.report(test.molecules, DigestTable::cuts, Format::tsv, wanted), rows)
            << "seed " << seed;
        ASSERT_EQ(test.report(test.molecules, DigestTable::enzymes, Format::tsv, wanted), counts)
            << "seed " << seed;
    }
}

TEST(Digest, FragmentsRunBetweenTheCutsAndMakeUpTheMolecule) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        Case test(seed);
        const std::string fasta = test.report(test.molecules, DigestTable::fragments, Format::fasta);
        std::string_view rest = fasta;
        for (const Molecule& molecule : test.molecules) {
            const std::size_t size = molecule.letters.size();
            std::set<std::size_t> edges;
            for (const PlainCut& cut : reference_cuts(molecule, test.enzymes)) edges.insert(cut.top);
            if (!molecule.circular || edges.empty()) edges.insert(0);
            edges.insert(*edges.begin() + size);
            std::size_t total = 0;
            for (auto end = std::next(edges.begin()); end != edges.end(); ++end) {
                const std::size_t start = *std::prev(end);
                ASSERT_EQ(first_word(take_line(rest)), concat('>', molecule.name, ':', start + 1, '-', *end))
                    << "seed " << seed;
                const std::string_view bases = take_line(rest);
                ASSERT_EQ(bases, molecule.slice(start, *end - start)) << "seed " << seed;
                total += bases.size();
            }
            ASSERT_EQ(total, size);
        }
        ASSERT_EQ(rest, "");
    }
}

TEST(Digest, RotatingACircleShiftsItsCutsAndTheOtherStrandMirrorsThem) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        Case test(seed);
        const Molecule& molecule = test.molecules[0];
        const long size = std::ssize(molecule.letters);
        if (size == 0) continue;
        const auto shift = static_cast<long>(molecule.circular ? test.random.between(0, size - 1) : 0);
        std::vector<std::pair<long, long>> shifted;
        std::vector<std::pair<long, long>> mirrored;
        for (const auto& [top, bottom] : test.positions(molecule)) {
            shifted.emplace_back((top + size - shift) % size, (bottom + size - shift) % size);
            mirrored.emplace_back((size - bottom) % size, (size - top) % size);
        }
        std::ranges::sort(shifted);
        std::ranges::sort(mirrored);
        ASSERT_EQ(test.positions({"r", molecule.slice(shift, size), molecule.circular}), shifted)
            << "seed " << seed;
        ASSERT_EQ(test.positions({"m", other_strand(molecule.letters), molecule.circular}), mirrored)
            << "seed " << seed;
    }
}

}  // namespace
}  // namespace nucscan::test
