#include <gmock/gmock.h>

#include <numeric>

#include "nucscan/report/locate_report.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

constexpr unsigned too_many = 1000;

/// Entry n is the distance between the pattern and the n letters of `text` before `end`, with no edit in the
/// clamp.
std::vector<unsigned> distances_by_length(const std::string& text, std::size_t end,
                                          const std::string& pattern, const MatchRules& rules) {
    std::vector<unsigned> row(std::min(end, pattern.size() + rules.max_errors) + 1, too_many);
    row[0] = 0;
    for (std::size_t taken = 0; taken <= pattern.size(); ++taken) {
        // An inserted base may stand just before the clamp, but not in or after it.
        const unsigned edit = taken <= rules.clamp ? too_many : 1;
        const unsigned insertion =
            taken < std::min(rules.clamp, pattern.size()) || rules.clamp >= pattern.size() ? too_many : 1;
        std::vector<unsigned> next = row;
        for (std::size_t n = 0; n < row.size(); ++n) {
            if (taken > 0) next[n] = row[n] + edit;
            if (n == 0) continue;
            if (taken > 0)
                next[n] = std::min(
                    next[n], row[n - 1] + (letter_matches(text[end - n], pattern[pattern.size() - taken],
                                                          rules.ambiguity)
                                               ? 0
                                               : edit));
            next[n] = std::min(next[n], next[n - 1] + insertion);
        }
        row = next;
    }
    return row;
}

void add_reference_sites(const Molecule& molecule, const std::string& pattern, std::size_t index,
                         bool reverse, const MatchRules& rules, std::vector<Site>& sites) {
    const std::size_t size = molecule.letters.size();
    if (size == 0) return;
    // A circle is read as if repeated for ever, and the ends of one turn are kept.
    const std::size_t margin =
        molecule.circular ? (pattern.size() + 3 * rules.max_errors) / size * size + size : 0;
    const std::string text =
        Molecule{"", reverse ? other_strand(molecule.letters) : molecule.letters}.slice(0, size + 2 * margin);
    std::vector<std::vector<unsigned>> rows;
    for (std::size_t end = 0; end <= text.size(); ++end)
        rows.push_back(distances_by_length(text, end, pattern, rules));
    for (std::size_t end = margin + 1; end <= margin + size; ++end) {
        const unsigned edits = std::ranges::min(rows[end]);
        bool is_beaten = edits > rules.max_errors;
        for (std::size_t other = end - std::min<std::size_t>(end, rules.max_errors);
             other <= std::min(text.size(), end + rules.max_errors); ++other) {
            const unsigned rival = std::ranges::min(rows[other]);
            is_beaten = is_beaten || (edits > 0 && (rival < edits || (rival == edits && other > end)));
        }
        if (is_beaten) continue;
        std::vector<long> lengths(rows[end].size());
        std::iota(lengths.begin(), lengths.end(), 0);
        const auto length = static_cast<std::size_t>(std::ranges::min(lengths, {}, [&](long n) {
            return std::tuple(rows[end][n], std::abs(n - std::ssize(pattern)), n);
        }));
        const auto unknown =
            static_cast<std::size_t>(std::ranges::count(text.substr(end - length, length), 'N'));
        if (length > size || (rules.ambiguity == Ambiguity::possible && 2 * unknown > length)) continue;
        const std::size_t start = (reverse ? text.size() - end : end - length) % size;
        sites.push_back({start, start + length, index, reverse, edits});
    }
}

struct Case {
    explicit Case(unsigned seed) : random(seed), molecules(random_molecules(random, 250)) {
        options.indels = true;
        options.rules = {random.pick<unsigned>({1, 1, 2, 3, 4}), random.pick<std::size_t>({0, 0, 1, 3}),
                         random.one_in(4) ? Ambiguity::possible : Ambiguity::strict};
        if (random.one_in(4)) options.algorithm = random.pick(algorithm_names());
        // Many patterns of middling length make `auto` choose tolerant pieces.
        const bool is_panel = random.one_in(8);
        for (std::size_t count = is_panel ? 12 : random.between(1, 3); count > 0; --count) {
            const std::size_t length = is_panel ? 4 * (options.rules.max_errors + 1) + 1
                                                : random.pick<std::size_t>({5, 8, 14, 20, 30, 64, 70});
            std::string pattern = random.pattern(length);
            if (random.one_in(6) && length < 20) pattern += other_strand(pattern);
            for (int i = 0; i < 3; ++i)
                plant(molecules,
                      random.edited(random.instance(pattern, 0), random.between(0, options.rules.max_errors)),
                      random);
            patterns.push_back({concat(patterns.size()), pattern});
        }
    }

    std::string rows(const ReportOptions& report) {
        const RandomScan scan(molecules, random);
        StringSink sink;
        write_hits(scan.inputs, PatternSet(patterns, options), scan.options, report, sink);
        return sink.text();
    }

    Random random;
    std::vector<Molecule> molecules;
    std::vector<Primer> patterns;
    SearchOptions options;
};

TEST(Edits, HitsEqualPlainDynamicProgramming) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        Case test(seed);
        std::string expected;
        for (const Molecule& molecule : test.molecules) {
            std::vector<Site> sites;
            for (std::size_t i = 0; i < test.patterns.size(); ++i) {
                for (const bool reverse : {false, true})
                    add_reference_sites(molecule, test.patterns[i].sequence, i, reverse, test.options.rules,
                                        sites);
            }
            merge_palindromes(sites, test.patterns);
            expected +=
                reference_bed(molecule, sites, true, [](const Site& site) { return concat(site.pattern); });
        }
        ASSERT_EQ(test.rows({Format::bed}), expected) << "seed " << seed;
    }
}

TEST(Edits, EverySingleEditIsFoundThroughTolerantPieces) {
    Random random(1);
    for (int round = 0; round < 40; ++round) {
        std::vector<Primer> patterns(12);
        for (Primer& pattern : patterns)
            pattern = {"p", random.letters(9, round % 2 == 0 ? "ACGT" : "AAAAAC")};
        std::vector<Molecule> copies;
        for (std::size_t at = 0; at < 9; ++at) {
            for (const char* edit : {"", "G", "T", "-"}) {
                for (const std::size_t removed : {0, 1}) {
                    const std::string copy = std::string(patterns[0].sequence).replace(at, removed, edit);
                    for (const std::string& strand : {copy, other_strand(copy)})
                        copies.push_back({concat('s', copies.size()), strand});
                }
            }
        }
        const RandomScan scan(copies, random);
        std::array<StringSink, 2> sinks;
        write_hits(scan.inputs, PatternSet(patterns, {.rules = {1}, .indels = true}), scan.options, {},
                   sinks[0]);
        write_hits(scan.inputs, PatternSet(patterns, {.rules = {1}, .indels = true, .algorithm = "naive"}),
                   scan.options, {}, sinks[1]);
        ASSERT_EQ(sinks[0].text(), sinks[1].text()) << "round " << round;
    }
}

TEST(Edits, EachCigarExplainsItsRow) {
    for (unsigned seed = 0; seed < 150; ++seed) {
        Case test(seed);
        const std::string text = test.rows({Format::tsv, false});
        for (std::string_view rest = text; !rest.empty();) {
            const auto cells = split(take_line(rest), '\t');
            std::string_view pattern = test.patterns[*parse_integer(cells[4])].sequence;
            std::string_view matched = cells[6];
            long edits = 0;
            long count = 0;
            for (const char c : cells[7]) {
                if (is_digit(c)) count = 10 * count + (c - '0');
                for (; !is_digit(c) && count > 0; --count) {
                    if (c != '=') ++edits;
                    ASSERT_TRUE(c == '=' || pattern.size() + (c == 'I' ? 1 : 0) > test.options.rules.clamp)
                        << cells[7];
                    ASSERT_TRUE(c == 'I' || c == 'D' ||
                                letter_matches(to_upper(matched.at(0)), pattern.at(0),
                                               test.options.rules.ambiguity) == (c == '='));
                    ASSERT_TRUE(c == 'D' ||
                                matched.at(0) == (c == '=' ? to_upper(matched[0]) : to_lower(matched[0])));
                    if (c != 'I') pattern = pattern.substr(1);
                    if (c != 'D') matched = matched.substr(1);
                }
            }
            ASSERT_EQ(std::tuple(pattern, matched, edits), std::tuple("", "", *parse_integer(cells[5])))
                << "seed " << seed;
        }
    }
}

}  // namespace
}  // namespace nucscan::test
