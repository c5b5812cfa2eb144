#pragma once

#include <span>

#include "nucscan/digest/enzyme.hpp"
#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {

/// A choice among the two methylases of laboratory E. coli.
struct Methylases {
    bool dam = false;
    bool dcm = false;

    [[nodiscard]] bool any() const { return dam || dcm; }
    Methylases operator&(Methylases other) const { return {dam && other.dam, dcm && other.dcm}; }
    auto operator<=>(const Methylases&) const = default;
};

/// From a comma list of dam and dcm, or "none". Throws UsageError.
Methylases parse_methylases(std::string_view list);

/// What overlapping methylation does to an enzyme.
struct Sensitivity {
    Methylases blocked;
    Methylases impaired;
    bool needs_dam = false;
};

Sensitivity sensitivity_of(const Enzyme& enzyme);

/// How far methylation beside a site can reach into it.
constexpr std::size_t methylation_reach = 3;

/// Whether a base of `site` is methylated on either strand, judging by the bases in `context`.
bool is_methylated(const PackedBases& bases, Range site, Range context, Methylases methylases);

/// Warns of the enzymes whose cuts the model cannot vouch for. `present` is empty if nothing was said of it.
void warn_of_methylation(std::span<const Enzyme> enzymes, std::optional<Methylases> present,
                         const Warn& warn);

}  // namespace nucscan
