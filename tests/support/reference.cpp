#include "support/reference.hpp"

#include <algorithm>
#include <map>

namespace nucscan::test {

std::string Molecule::slice(std::size_t start, std::size_t length) const {
    std::string result;
    for (std::size_t i = start; i < start + length; ++i) result += letters[i % letters.size()];
    return result;
}

std::string_view bases_of(char letter) {
    static const std::map<char, std::string_view> bases{
        {'A', "A"},   {'C', "C"},   {'G', "G"},    {'T', "T"},  {'R', "AG"},  {'Y', "CT"},
        {'S', "CG"},  {'W', "AT"},  {'K', "GT"},   {'M', "AC"}, {'B', "CGT"}, {'D', "AGT"},
        {'H', "ACT"}, {'V', "ACG"}, {'N', "ACGT"}, {'-', ""}};
    return bases.at(letter);
}

std::string other_strand(const std::string& letters) {
    std::string result(letters.rbegin(), letters.rend());
    for (char& c : result) c = "TGCAYRSWMKVHDBN-"[std::string_view("ACGTRYSWKMBDHVN-").find(c)];
    return result;
}

bool letter_matches(char sequence, char pattern, Ambiguity ambiguity) {
    if (sequence == pattern) return true;
    const std::string_view seen = bases_of(sequence);
    const auto is_allowed = [allowed = bases_of(pattern)](char base) {
        return allowed.find(base) < allowed.size();
    };
    return ambiguity == Ambiguity::possible ? std::ranges::any_of(seen, is_allowed)
                                            : !seen.empty() && std::ranges::all_of(seen, is_allowed);
}

std::optional<unsigned> mismatches_of(const std::string& window, const std::string& pattern,
                                      const MatchRules& rules) {
    unsigned errors = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        if (letter_matches(window[i], pattern[i], rules.ambiguity)) continue;
        if (++errors > rules.max_errors || i + rules.clamp >= pattern.size()) return std::nullopt;
    }
    if (rules.ambiguity == Ambiguity::possible && 2 * std::ranges::count(window, 'N') > std::ssize(window)) {
        return std::nullopt;
    }
    return errors;
}

void merge_palindromes(std::vector<Site>& sites, const std::vector<Primer>& patterns) {
    std::ranges::sort(sites);
    const auto are_twins = [&](const Site& a, const Site& b) {
        const std::string& pattern = patterns[a.pattern].sequence;
        return a.start == b.start && a.end == b.end && a.pattern == b.pattern &&
               pattern == other_strand(pattern);
    };
    sites.erase(std::unique(sites.begin(), sites.end(), are_twins), sites.end());
}

std::vector<Site> reference_sites(const Molecule& molecule, const std::vector<Primer>& patterns,
                                  const SearchOptions& options) {
    const std::size_t size = molecule.letters.size();
    const std::string forward = molecule.letters + (molecule.circular ? molecule.letters : "");
    const std::string backward = other_strand(forward);
    std::vector<Site> sites;
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        const std::string& pattern = patterns[index].sequence;
        const std::size_t length = pattern.size();
        for (std::size_t start = 0; length <= size && start < size && start + length <= forward.size();
             ++start) {
            for (const bool reverse : {false, true}) {
                if (options.strands == (reverse ? Strands::forward : Strands::reverse)) continue;
                const std::string window = reverse ? backward.substr(forward.size() - start - length, length)
                                                   : forward.substr(start, length);
                if (const auto errors = mismatches_of(window, pattern, options.rules)) {
                    sites.push_back({start, start + length, index, reverse, *errors});
                }
            }
        }
    }
    std::ranges::sort(sites);
    if (options.merge_palindromes) merge_palindromes(sites, patterns);
    return sites;
}

std::string reference_bed(const Molecule& molecule, std::vector<Site> sites, bool split,
                          const std::function<std::string(const Site&)>& name) {
    const std::size_t size = molecule.letters.size();
    for (std::size_t i = 0; split && i < sites.size(); ++i) {
        if (sites[i].end <= size) continue;
        sites.push_back({0, sites[i].end - size, sites[i].pattern, sites[i].reverse, sites[i].errors});
        sites[i].end = size;
    }
    std::ranges::sort(sites);
    std::string text;
    for (const Site& site : sites) {
        text += concat(molecule.name, '\t', site.start, '\t', site.end, '\t', name(site), '\t', site.errors,
                       '\t', site.reverse ? '-' : '+', '\n');
    }
    return text;
}

std::string reference_locate(const std::vector<Molecule>& molecules, const std::vector<Primer>& patterns,
                             const SearchOptions& options, const ReportOptions& report) {
    std::string text;
    for (const Molecule& molecule : molecules) {
        const std::vector<Site> sites = reference_sites(molecule, patterns, options);
        if (report.format == Format::bed) {
            text += reference_bed(molecule, sites, report.split,
                                  [&](const Site& site) { return patterns[site.pattern].name; });
            continue;
        }
        for (const Site& site : sites) {
            const Primer& pattern = patterns[site.pattern];
            std::string matched = molecule.slice(site.start, site.end - site.start);
            if (site.reverse) matched = other_strand(matched);
            for (std::size_t i = 0; i < matched.size(); ++i) {
                if (!letter_matches(matched[i], pattern.sequence[i], options.rules.ambiguity))
                    matched[i] = to_lower(matched[i]);
            }
            text +=
                concat(molecule.name, '\t', site.start + 1, '\t', site.end, '\t', site.reverse ? '-' : '+',
                       '\t', pattern.name, '\t', site.errors, '\t', matched, '\n');
        }
    }
    return text;
}

}  // namespace nucscan::test
