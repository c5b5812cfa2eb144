#include <gmock/gmock.h>

#include "nucscan/report/repeats_report.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

/// `errors` holds the copies.
std::vector<Site> reference_arrays(const Molecule& molecule, const std::vector<Primer>& units,
                                   std::size_t min_copies) {
    const std::size_t size = molecule.letters.size();
    const std::vector<Site> hits = reference_sites(molecule, units, {});
    std::set<std::tuple<std::size_t, bool, std::size_t>> starts;
    for (const Site& hit : hits) starts.emplace(hit.pattern, hit.reverse, hit.start);
    std::set<std::pair<std::size_t, bool>> endless;
    std::vector<Site> arrays;
    for (const Site& hit : hits) {
        const std::size_t length = hit.end - hit.start;
        const auto has_copy = [&](std::size_t start) {
            return starts.contains({hit.pattern, hit.reverse, molecule.circular ? start % size : start});
        };
        std::size_t copies = 1;
        while (copies <= size && has_copy(hit.start + copies * length)) ++copies;
        const bool is_first = copies > size ? endless.emplace(hit.pattern, hit.reverse).second
                                            : !has_copy(hit.start + (molecule.circular ? size : 0) - length);
        copies = std::min(copies, size / length);
        if (is_first && copies >= min_copies) {
            arrays.push_back({hit.start, hit.start + copies * length, hit.pattern, hit.reverse,
                              static_cast<unsigned>(copies)});
        }
    }
    return arrays;
}

TEST(Repeats, ArraysEqualFollowingEveryHit) {
    for (unsigned seed = 0; seed < 1000; ++seed) {
        Random random(seed);
        std::vector<Molecule> molecules = random_molecules(random, 200);
        std::vector<Primer> units;
        for (std::size_t count = random.between(1, 3); count > 0; --count) {
            const std::string unit =
                random.letters(random.between(1, 6), random.pick<const char*>({"A", "AT", "ACGT", "ACGTRN"}));
            units.push_back({concat(units.size()), unit});
            std::string array;
            for (std::size_t copies = random.between(1, 20); copies > 0; --copies)
                array += random.instance(unit, 0);
            plant(molecules, array, random);
            if (random.one_in(4)) molecules[0].letters = array.substr(random.between(0, 1));
        }
        const std::size_t min_copies = random.between(1, 4);
        std::string expected;
        for (const Molecule& molecule : molecules) {
            expected += reference_bed(molecule, reference_arrays(molecule, units, min_copies), false,
                                      [](const Site& site) { return concat(site.pattern); });
        }
        const RandomScan scan(molecules, random);
        StringSink sink;
        write_tandem_arrays(scan.inputs, PatternSet(units, {}), min_copies, scan.options,
                            {Format::bed, false, false, false}, sink);
        ASSERT_EQ(sink.text(), expected) << "seed " << seed;
    }
}

}  // namespace
}  // namespace nucscan::test
