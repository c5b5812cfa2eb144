#include "nucscan/api/sequences.hpp"
#include "nucscan/circle/overlap.hpp"
#include "nucscan/circle/reference_set.hpp"
#include "nucscan/circle/seguid.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {
namespace {

double checked_identity(double identity) {
    if (identity > 0 && identity <= 1) return identity;
    throw UsageError("an identity must be above 0, and at most 1");
}

}  // namespace

std::optional<CircleComparison> compare_circles(std::string_view reference, std::string_view query,
                                                double min_identity) {
    const ReferenceSet references({{{}, normalised(checked_bases(reference)), true}},
                                  checked_identity(min_identity), 1);
    const auto best = references.best_match({{}, normalised(checked_bases(query)), true});
    if (!best) return std::nullopt;
    return CircleComparison{strand_sign(best->match.orientation.reverse), best->match.orientation.offset,
                            best->match.edits};
}

std::string circle_id(std::string_view bases) {
    return seguid(normalised(checked_bases(bases)), true);
}

std::string canonical_circle(std::string_view bases) {
    const std::string letters = checked_bases(bases);
    return oriented(letters, canonical_form(normalised(letters), true).orientation);
}

std::string trim_circle(std::string_view bases, std::size_t min_overlap, double min_identity) {
    std::string letters = checked_bases(bases);
    if (const auto overlap = find_overlap(normalised(letters), min_overlap, checked_identity(min_identity))) {
        letters.resize(letters.size() - overlap->length);
    }
    return letters;
}

}  // namespace nucscan
