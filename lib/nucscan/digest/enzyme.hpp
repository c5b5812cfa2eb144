#pragma once

#include <optional>
#include <string>
#include <vector>

namespace nucscan {

/// Where the two strands are cut, as the number of bases to the left, counted from the site's first base.
struct CutPair {
    int top;
    int bottom;

    /// The same cut, for a site that lies on the reverse strand.
    [[nodiscard]] CutPair mirrored(int site_length) const {
        return {site_length - bottom, site_length - top};
    }
    /// "5p", "3p" or "blunt".
    [[nodiscard]] const char* end_type() const { return top < bottom ? "5p" : top > bottom ? "3p" : "blunt"; }

    auto operator<=>(const CutPair&) const = default;
};

struct Recognition {
    std::string site;
    /// None if they are not known; two if the enzyme cuts on both sides.
    std::vector<CutPair> cuts;

    [[nodiscard]] int length() const { return static_cast<int>(site.size()); }
    [[nodiscard]] bool is_palindrome() const;
    /// The lesser of this and its description from the other strand, so that equal enzymes compare equal.
    [[nodiscard]] Recognition canonical() const;
    /// As REBASE writes it: G^AATTC, GGTCTC(1/5), (10/12)CGANNNNNNTGC(12/10).
    [[nodiscard]] std::string notation() const;

    auto operator<=>(const Recognition&) const = default;
};

/// Nothing if the text is no site in REBASE's notation.
std::optional<Recognition> parse_recognition(std::string_view notation);

/// For a site of which only the top cut is given.
CutPair cut_from_top(std::string_view site, int top);

struct Enzyme {
    std::string name;
    /// Nearly always one.
    std::vector<Recognition> sites;
    /// REBASE's one-letter codes.
    std::string suppliers{};

    [[nodiscard]] bool has_known_cut() const { return !sites.empty() && !sites.front().cuts.empty(); }
    /// Higher for a better-known name. Papers mostly use those of New England Biolabs.
    [[nodiscard]] std::ptrdiff_t fame() const {
        return std::ssize(suppliers) + (suppliers.find('N') != std::string::npos ? 26 : 0);
    }
    /// Equal for enzymes that cut the same sites in the same places.
    [[nodiscard]] std::vector<Recognition> specificity() const;
};

/// From a comma list of sites, or "?". If some have known cuts, the others are dropped.
std::optional<Enzyme> parse_enzyme(std::string_view name, std::string_view notation);

}  // namespace nucscan
