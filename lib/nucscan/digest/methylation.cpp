#include "nucscan/digest/methylation.hpp"

#include <algorithm>

#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

// From REBASE.
constexpr std::string_view blocked_by_dam =
    " AccIII AlwI BclI Bsa29I BsaBI BseAI BseCI BseJI Bsh1285I BspDI BspEI BspPI BstKTI Bsu15I BsuTUI ClaI "
    "DpnII"
    " EciI FbaI HphI Hpy188I Hpy188III Ksp22I MboI MboII MflI NdeII NruI TaqI XbaI ";
constexpr std::string_view blocked_by_dcm =
    " Asp718I AspS9I AvaII Bme1390I BmgT120I Bsc4I BsmFI Bsp120I BstSCI CaiI Cfr13I EaeI Eco47I Eco147I "
    "EcoRII"
    " GsuI MlsI MscI MspR9I NlaIV PflMI PfoI Psp5II PspGI PspOMI PspPI Sau96I ScrFI SexAI StuI StyD4I Van91I"
    " VpaK11BI ";
constexpr std::string_view impaired_by_dam = " BcgI BspHI PagI PfoI ";
constexpr std::string_view impaired_by_dcm =
    " Acc65I AccB7I ApaI BalI BanI BsaHI BsaI BseLI BshNI BslI BspLI BstXI Eco31I EcoO109I FokI FseI HaeIII "
    "Hin1I"
    " PpuMI PspN4I SfiI SfoI ";

/// Both motifs are palindromes, methylated at their second base on each strand.
bool overlaps_motif(const PackedBases& bases, Range site, Range context, std::string_view motif) {
    const std::size_t first = std::max(context.begin + methylation_reach, site.begin) - methylation_reach;
    for (std::size_t start = first; start + 1 < site.end && start + motif.size() <= context.end; ++start) {
        const auto is_in_site = [&](std::size_t offset) {
            return start + offset >= site.begin && start + offset < site.end;
        };
        if (!is_in_site(1) && !is_in_site(motif.size() - 2)) continue;
        std::size_t i = 0;
        while (i < motif.size() && matches(bases.letter(start + i), base_set(motif[i]), Ambiguity::strict))
            ++i;
        if (i == motif.size()) return true;
    }
    return false;
}

}  // namespace

Methylases parse_methylases(std::string_view list) {
    Methylases result;
    const std::string lower = to_lower(list);
    for (const std::string_view word : split(lower, ',')) {
        if (!is_one_of(word, {"dam", "dcm", "none"})) {
            throw UsageError(concat("methylation must be dam, dcm, dam,dcm or none; not ", in_quotes(list)));
        }
        result = {result.dam || word == "dam", result.dcm || word == "dcm"};
    }
    return result;
}

Sensitivity sensitivity_of(const Enzyme& enzyme) {
    const std::string word = concat(' ', enzyme.name, ' ');
    const auto is_in = [&](std::string_view list) { return list.find(word) != std::string_view::npos; };
    return {{is_in(blocked_by_dam), is_in(blocked_by_dcm)},
            {is_in(impaired_by_dam), is_in(impaired_by_dcm)},
            is_one_of(enzyme.name, {"DpnI", "MalI"})};
}

bool is_methylated(const PackedBases& bases, Range site, Range context, Methylases methylases) {
    return (methylases.dam && overlaps_motif(bases, site, context, "GATC")) ||
           (methylases.dcm && overlaps_motif(bases, site, context, "CCWGG"));
}

void warn_of_methylation(std::span<const Enzyme> enzymes, std::optional<Methylases> present,
                         const Warn& warn) {
    std::vector<std::string> impaired;
    for (const Enzyme& enzyme : enzymes) {
        const Sensitivity sensitivity = sensitivity_of(enzyme);
        if (present && (sensitivity.impaired & *present).any()) impaired.push_back(enzyme.name);
        // In a whole set of enzymes, this would be noise.
        if (sensitivity.needs_dam && (present ? !present->dam : enzymes.size() < 50)) {
            warn(concat(enzyme.name, " cuts only Dam-methylated DNA",
                        present ? ", so it has no cuts here" : ", which is assumed for it"));
        }
    }
    if (!impaired.empty()) {
        warn(concat("overlapping methylation blocks ", join(impaired, ", "),
                    " only in part, so those sites are kept"));
    }
}

}  // namespace nucscan
