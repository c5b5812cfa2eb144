#pragma once

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/pattern_set.hpp"

// The rules of the manual, written as plainly as possible on strings. It shares no logic with the library.

namespace nucscan::test {

struct Molecule {
    std::string name;
    std::string letters;  // upper case
    bool circular = false;

    /// Continues round a circle.
    [[nodiscard]] std::string slice(std::size_t start, std::size_t length) const;
};

std::string_view bases_of(char letter);
std::string other_strand(const std::string& letters);
bool letter_matches(char sequence, char pattern, Ambiguity ambiguity = Ambiguity::strict);

/// The mismatches of a window that is read in the pattern's direction, if it is a hit.
std::optional<unsigned> mismatches_of(const std::string& window, const std::string& pattern,
                                      const MatchRules& rules);

struct Site {
    std::size_t start;
    std::size_t end;  // may pass the length of a circle
    std::size_t pattern;
    bool reverse;
    unsigned errors;

    auto operator<=>(const Site&) const = default;
};

/// Sorted.
std::vector<Site> reference_sites(const Molecule& molecule, const std::vector<Primer>& patterns,
                                  const SearchOptions& options);

/// Drops the reverse-strand twin of each hit of a palindrome.
void merge_palindromes(std::vector<Site>& sites, const std::vector<Primer>& patterns);

/// BED of sites on one molecule, split at its origin if asked. `name` gives the fourth column.
std::string reference_bed(const Molecule& molecule, std::vector<Site> sites, bool split,
                          const std::function<std::string(const Site&)>& name);

/// The rows of `locate`, without a header.
std::string reference_locate(const std::vector<Molecule>& molecules, const std::vector<Primer>& patterns,
                             const SearchOptions& options, const ReportOptions& report);

}  // namespace nucscan::test
