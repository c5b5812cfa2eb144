#include "nucscan/report/catalogue_report.hpp"

#include <map>

#include "nucscan/digest/methylation.hpp"

namespace nucscan {
namespace {

std::string list_or_dot(const std::vector<std::string>& items) {
    return items.empty() ? "." : join(items, ",");
}

std::string describe_methylation(const Enzyme& enzyme) {
    const Sensitivity sensitivity = sensitivity_of(enzyme);
    std::vector<std::string> words;
    if (sensitivity.blocked.dam) words.emplace_back("dam");
    if (sensitivity.blocked.dcm) words.emplace_back("dcm");
    if (sensitivity.impaired.dam) words.emplace_back("dam_in_part");
    if (sensitivity.impaired.dcm) words.emplace_back("dcm_in_part");
    if (sensitivity.needs_dam) words.emplace_back("needs_dam");
    return list_or_dot(words);
}

}  // namespace

void write_enzymes(std::span<const Enzyme> enzymes, const Catalogue& catalogue, const ReportOptions& options,
                   Sink& sink) {
    std::map<std::string, std::vector<const Enzyme*>> by_site;
    for (const Enzyme& enzyme : catalogue.enzymes()) {
        if (enzyme.has_known_cut()) by_site[enzyme.sites[0].canonical().site].push_back(&enzyme);
    }
    write_header(sink, options,
                 "enzyme site notation cuts end_type suppliers methylation isoschizomers neoschizomers");
    for (const Enzyme& enzyme : enzymes) {
        std::vector<std::string> sites;
        std::vector<std::string> notations;
        std::vector<std::string> cuts;
        for (const Recognition& site : enzyme.sites) {
            sites.push_back(site.site);
            notations.push_back(site.notation());
            for (const CutPair cut : site.cuts) cuts.push_back(concat(cut.top, '/', cut.bottom));
        }
        std::vector<std::string> alike;
        std::vector<std::string> cutting_elsewhere;
        for (const Enzyme* other : by_site[sites.empty() ? "" : enzyme.sites[0].canonical().site]) {
            if (other->name == enzyme.name) continue;
            (cuts.empty() || other->specificity() == enzyme.specificity() ? alike : cutting_elsewhere)
                .push_back(other->name);
        }
        std::string row;
        append_fields(row, enzyme.name, list_or_dot(sites), list_or_dot(notations), list_or_dot(cuts),
                      cuts.empty() ? "." : enzyme.sites[0].cuts[0].end_type(),
                      enzyme.suppliers.empty() ? "." : enzyme.suppliers, describe_methylation(enzyme),
                      list_or_dot(alike), list_or_dot(cutting_elsewhere));
        sink.write(row + '\n');
    }
}

}  // namespace nucscan
