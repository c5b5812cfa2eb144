#include <gmock/gmock.h>

#include "nucscan/report/pcr_report.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

struct PlainProduct {
    std::size_t start;
    std::size_t end;
    std::size_t pair;
    std::string row;
    bool has_probe;
};

struct Case {
    explicit Case(unsigned seed) : random(seed), molecules(random_molecules(random, 300)) {
        options.rules = {random.pick<unsigned>({0, 0, 1}), random.pick<std::size_t>({0, 3})};
        options.min_length = random.pick<std::uint64_t>({0, 0, 15});
        options.max_length = random.pick<std::uint64_t>({20, 60, 5000});
        options.anneal = random.pick<std::size_t>({0, 0, 5});
        const auto primer = [&](const std::string& name) {
            const std::string letters = random.pattern(random.between(4, 8));
            for (int i = 0; i < 4; ++i) plant(molecules, random.instance(letters, 0), random);
            return Primer{name, letters};
        };
        for (std::size_t count = random.between(1, 3); count > 0; --count) {
            const std::string name = concat('p', count);
            PrimerPair& pair =
                pairs.emplace_back(PrimerPair{name, {primer(name + "_F")}, {primer(name + "_R")}});
            if (random.one_in(3)) pair.reverse.push_back(primer(name + "_R_alt"));
            if (random.one_in(4)) pair.probes.push_back(primer(name + "_PROBE"));
        }
    }

    std::string report(const std::vector<PrimerPair>& some,
                       PcrReport::Table table = PcrReport::Table::products) {
        const RandomScan scan(molecules, random);
        StringSink sink;
        write_pcr(scan.inputs, Panel(some, options), scan.options, {table, {Format::tsv, false}}, sink);
        return sink.text();
    }

    [[nodiscard]] std::vector<Site> sites(const Molecule& molecule, std::vector<Primer> primers) const {
        for (Primer& primer : primers) {
            if (options.anneal > 0 && primer.sequence.size() > options.anneal)
                primer.sequence.erase(0, primer.sequence.size() - options.anneal);
        }
        return reference_sites(molecule, primers, {.rules = options.rules, .merge_palindromes = false});
    }

    /// Tries every hit of one side with every hit of the other.
    void add_products(const Molecule& molecule, std::size_t index, bool reverse,
                      std::vector<PlainProduct>& products) const {
        const PrimerPair& pair = pairs[index];
        const std::size_t size = molecule.letters.size();
        const std::vector<Site> reverse_sites = sites(molecule, pair.reverse);
        for (const Site& forward_site : sites(molecule, pair.forward)) {
            for (const Site& reverse_site : reverse_sites) {
                const Site& left = reverse ? reverse_site : forward_site;
                const Site& right = reverse ? forward_site : reverse_site;
                const std::size_t turn = molecule.circular && right.start < left.end ? size : 0;
                const std::size_t length = right.end + turn - left.start;
                if (left.reverse || !right.reverse || right.start + turn < left.end || length > size)
                    continue;
                if (length < options.min_length || length > options.max_length) continue;
                const Molecule insert{"", molecule.slice(left.end, right.start + turn - left.end)};
                const bool has_probe =
                    pair.probes.empty() ||
                    !reference_sites(insert, pair.probes, {.rules = {options.rules.max_errors}}).empty();
                products.push_back({left.start, left.start + length, index,
                                    concat(molecule.name, '\t', left.start + 1, '\t', left.start + length,
                                           '\t', reverse ? '-' : '+', '\t', pair.name, '\t', length, '\t',
                                           pair.forward[forward_site.pattern].name, '\t',
                                           pair.reverse[reverse_site.pattern].name, '\t', forward_site.errors,
                                           '\t', reverse_site.errors),
                                    has_probe});
            }
        }
    }

    [[nodiscard]] std::vector<PlainProduct> products(const Molecule& molecule) const {
        std::vector<PlainProduct> result;
        for (std::size_t index = 0; index < pairs.size(); ++index) {
            for (const bool reverse : {false, true}) add_products(molecule, index, reverse, result);
        }
        std::ranges::sort(result, {}, [](const PlainProduct& product) {
            const auto cells = split(product.row, '\t');
            return std::tuple(product.start, product.end, product.pair, cells[3], cells[7]);
        });
        return result;
    }

    Random random;
    std::vector<Molecule> molecules;
    std::vector<PrimerPair> pairs;
    PcrOptions options;
};

/// The first `columns` fields of each row.
std::multiset<std::string> rows_of(const std::string& text, std::size_t columns = 10) {
    std::multiset<std::string> rows;
    for (std::string_view rest = text; !rest.empty();) {
        const auto cells = split(take_line(rest), '\t');
        rows.insert(join({cells.begin(), cells.begin() + static_cast<std::ptrdiff_t>(columns)}, " "));
    }
    return rows;
}

TEST(Pcr, ProductsAndDropoutsEqualBruteForce) {
    std::size_t total = 0;
    for (unsigned seed = 0; seed < 400; ++seed) {
        Case test(seed);
        std::string rows;
        std::string dropouts;
        for (const Molecule& molecule : test.molecules) {
            std::vector<std::string> reasons;
            for (const PrimerPair& pair : test.pairs) {
                const bool forward = !test.sites(molecule, pair.forward).empty();
                const bool reverse = !test.sites(molecule, pair.reverse).empty();
                reasons.emplace_back(forward ? (reverse ? "placement" : "no_reverse")
                                             : (reverse ? "no_forward" : "no_primers"));
            }
            for (const PlainProduct& product : test.products(molecule)) {
                if (product.has_probe) rows += product.row + '\n';
                if (!reasons[product.pair].empty())
                    reasons[product.pair] = product.has_probe ? "" : "no_probe";
                ++total;
            }
            for (std::size_t i = 0; i < reasons.size(); ++i) {
                if (!reasons[i].empty())
                    dropouts += concat(molecule.name, '\t', test.pairs[i].name, '\t', reasons[i], '\n');
            }
        }
        ASSERT_EQ(test.report(test.pairs), rows) << "seed " << seed;
        ASSERT_EQ(test.report(test.pairs, PcrReport::Table::dropouts), dropouts) << "seed " << seed;
    }
    EXPECT_GT(total, 3000U);
}

TEST(Pcr, APanelGivesTheUnionOfItsPairsAndMoreMismatchesLoseNothing) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        Case test(seed);
        const auto together = rows_of(test.report(test.pairs));
        std::string apart;
        for (const PrimerPair& pair : test.pairs) apart += test.report({pair});
        ASSERT_EQ(together, rows_of(apart)) << "seed " << seed;
        ++test.options.rules.max_errors;
        ASSERT_TRUE(std::ranges::includes(rows_of(test.report(test.pairs)), together)) << "seed " << seed;
    }
}

TEST(Pcr, MultiplexingIsEveryPrimerWithEveryPrimer) {
    for (unsigned seed = 0; seed < 100; ++seed) {
        Case test(seed);
        std::vector<Primer> all;
        for (PrimerPair& pair : test.pairs) {
            pair.probes.clear();
            for (const auto* side : {&pair.forward, &pair.reverse})
                all.insert(all.end(), side->begin(), side->end());
        }
        // With all primers on both sides, each product is found once from either end.
        const auto twice = rows_of(test.report({{"all", all, all}}), 3);
        test.options.multiplex = true;
        const std::string once = test.report(test.pairs);
        ASSERT_EQ(rows_of(once + once, 3), twice) << "seed " << seed;
    }
}

TEST(Pairing, ReadsEveryStyleOfName) {
    std::vector<Primer> primers;
    for (const char* name : {"s_1_LEFT", "b-fwd", "s_1_RIGHT_alt1", "s_1_RIGHT_0", "s_1_PROBE", "b-REV",
                             "c_forward", "c_reverse", "d_F", "515F"}) {
        primers.push_back({name, "ACGT"});
    }
    std::string text;
    for (const PrimerPair& pair :
         pair_primers(primers, false, "f", [&](const std::string& warning) { text += warning + ";"; })) {
        text += concat(' ', pair.name, ':', pair.forward.size(), pair.reverse.size(), pair.probes.size());
    }
    EXPECT_EQ(text, "f: no partner for d_F, 515F, so not used; s_1:121 b:110 c:110");
}

}  // namespace
}  // namespace nucscan::test
