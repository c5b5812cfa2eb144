#include "nucscan/figure/feature_choice.hpp"

#include <algorithm>
#include <set>

namespace nucscan {
namespace {

using Kind = Annotation::Kind;

std::optional<Kind> kind_of(std::string_view key) {
    if (is_one_of(key, {"source", "variation", "misc_difference", "old_sequence", "conflict", "unsure", "STS",
                        "modified_base", "mRNA", "exon", "intron", "prim_transcript", "precursor_RNA",
                        "mat_peptide", "sig_peptide"})) {
        return std::nullopt;
    }
    if (is_one_of(key, {"CDS", "gene"})) return Kind::gene;
    if (key == "rRNA") return Kind::ribosomal_rna;
    if (key.ends_with("RNA")) return Kind::small_rna;
    if (is_one_of(key, {"rep_origin", "oriT", "D-loop"})) return Kind::origin;
    if (is_one_of(key, {"promoter", "regulatory", "terminator", "enhancer", "RBS"}) ||
        key.ends_with("_signal"))
        return Kind::signal;
    return key == "primer_bind" ? Kind::primer : Kind::other;
}

std::string qualifier(const Feature& feature, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) {
        const auto found = feature.qualifiers.find(name);
        if (found != feature.qualifiers.end() && !trim(found->second).empty()) return found->second;
    }
    return {};
}

std::string name_of(const Feature& feature, Kind kind) {
    std::string name = qualifier(feature, {"label", "standard_name"});
    // A promoter or binding site carries the name of its gene, which would mislead.
    if (name.empty() && (kind == Kind::gene || kind == Kind::small_rna || kind == Kind::ribosomal_rna)) {
        name = qualifier(feature, {"gene", "product", "locus_tag"});
    }
    if (name.empty()) {
        name = qualifier(feature,
                         {"product", "bound_moiety", "mobile_element_type", "note", "regulatory_class"});
        name = name.substr(0, name.find(';'));
        // A sentence makes a worse label than the kind of feature does.
        if (name.size() > 45 && feature.key != "misc_feature") name.clear();
    }
    if (name.empty()) name = feature.key == "rep_origin" ? "ori" : feature.key;
    return name;
}

}  // namespace

std::vector<Annotation> choose_features(const std::vector<Feature>& features,
                                        std::vector<std::string>& notes) {
    std::set<std::string> genes_with_products;
    std::set<std::pair<std::size_t, std::size_t>> product_spans;
    for (const Feature& feature : features) {
        if (!is_one_of(feature.key, {"CDS", "tRNA", "rRNA", "ncRNA", "tmRNA"})) continue;
        genes_with_products.insert(qualifier(feature, {"locus_tag", "gene"}));
        product_spans.emplace(feature.parts.front().begin, feature.parts.back().end);
    }
    genes_with_products.erase("");

    std::vector<Annotation> annotations;
    std::size_t minor = 0;
    for (const Feature& feature : features) {
        const std::optional<Kind> kind = kind_of(feature.key);
        if (!kind) continue;
        if (feature.key == "gene" &&
            (genes_with_products.contains(qualifier(feature, {"locus_tag", "gene"})) ||
             product_spans.contains({feature.parts.front().begin, feature.parts.back().end}))) {
            continue;
        }
        // A label shows that someone meant it for a map.
        if (*kind == Kind::other && feature.parts.back().end - feature.parts.front().begin < 20 &&
            !feature.qualifiers.contains("label")) {
            ++minor;
            continue;
        }
        annotations.push_back({*kind, name_of(feature, *kind), feature.parts,
                               feature.reverse        ? -1
                               : *kind == Kind::other ? 0
                                                      : 1});
    }
    if (minor > 0) notes.push_back(concat("Minor features of under 20 bases are left out (", minor, ")."));
    return annotations;
}

}  // namespace nucscan
