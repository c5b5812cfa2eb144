#include "nucscan/digest/catalogue.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "nucscan/base/suggest.hpp"
#include "nucscan/bytes/encoding.hpp"
#include "nucscan/bytes/file_source.hpp"
#include "nucscan/digest/rebase.hpp"
#include "nucscan/primers/oligo.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

// The build wraps data/enzymes.tsv as a string literal.
constexpr std::string_view built_in_table =
#include "enzymes.inc"
    ;

bool is_same_name(std::string_view a, std::string_view b) {
    const auto fold = [](char c) { return c == '_' ? '-' : to_lower(c); };
    return std::ranges::equal(a, b, {}, fold, fold);
}

Enzyme define(std::string_view definition) {
    const std::size_t equals = definition.find('=');
    const std::string name = clean_name(definition.substr(0, equals));
    std::optional<Enzyme> enzyme = parse_enzyme(name, definition.substr(equals + 1));
    if (name.empty() || !enzyme || !enzyme->has_known_cut()) {
        throw UsageError(concat("cannot read the enzyme ", in_quotes(definition),
                                "; write its site and cut as in Name=G^AATTC or Name=GGTCTC(1/5)"));
    }
    return std::move(*enzyme);
}

}  // namespace

Catalogue Catalogue::load(const std::string& path) {
    return Catalogue(path.empty() ? parse_rebase(built_in_table, "the built-in catalogue")
                                  : parse_rebase(read_text_file(path), display_name(path)));
}

const Enzyme* Catalogue::find(std::string_view name) const {
    for (const std::string_view ending : {"", "-hf", "-hfv2", "-v2"}) {
        if (!to_lower(name).ends_with(ending)) continue;
        const std::string_view stem = name.substr(0, name.size() - ending.size());
        const auto found = std::ranges::find_if(
            enzymes_, [&](const Enzyme& enzyme) { return is_same_name(enzyme.name, stem); });
        if (found != enzymes_.end()) return &*found;
    }
    return nullptr;
}

std::vector<Enzyme> Catalogue::named(std::string_view word) const {
    const bool commercial = is_same_name(word, "commercial");
    if (commercial || is_same_name(word, "all")) {
        std::vector<Enzyme> set;
        std::ranges::copy_if(enzymes_, std::back_inserter(set), [=](const Enzyme& enzyme) {
            return enzyme.has_known_cut() && !(commercial && enzyme.suppliers.empty());
        });
        if (set.empty()) {
            throw UsageError(concat("the set ", word, " is empty",
                                    commercial ? ": this catalogue names no suppliers" : ""));
        }
        return set;
    }
    if (const Enzyme* enzyme = find(word)) return {*enzyme};
    std::vector<std::string> names{"commercial"};
    for (const Enzyme& enzyme : enzymes_) names.push_back(enzyme.name);
    const bool is_site = word.size() > 3 && parse_recognition(word);
    throw UsageError(concat("unknown enzyme ", in_quotes(word),
                            is_site ? "; define a site as in Name=G^AATTC" : did_you_mean(word, names)));
}

std::vector<Enzyme> Catalogue::select(std::span<const std::string> lists) const {
    std::vector<Enzyme> selected;
    std::map<std::string, std::size_t> places;
    for (const std::string& list : lists) {
        for (const std::string_view word : split(list, ',')) {
            const bool is_definition = word.find('=') != std::string_view::npos;
            for (Enzyme& enzyme : is_definition ? std::vector{define(word)} : named(trim(word))) {
                if (!enzyme.has_known_cut())
                    throw UsageError(concat(enzyme.name, " has no known cut position"));
                const auto [place, is_new] = places.emplace(enzyme.name, selected.size());
                if (is_new) {
                    selected.push_back(std::move(enzyme));
                } else if (selected[place->second].sites != enzyme.sites) {
                    throw UsageError(concat("two different enzymes are named ", in_quotes(enzyme.name)));
                }
            }
        }
    }
    return selected;
}

std::vector<Enzyme> Catalogue::look_up(std::span<const std::string> words) const {
    if (words.empty()) return named("all");
    std::vector<Enzyme> found;
    for (const std::string& list : words) {
        for (const std::string_view word : split(list, ',')) {
            const std::optional<Recognition> wanted =
                find(word) != nullptr ? std::nullopt : parse_recognition(word);
            if (!wanted) {
                std::ranges::move(named(word), std::back_inserter(found));
                continue;
            }
            const auto fits = [&](const Recognition& site) {
                return wanted->cuts.empty()
                           ? site.site == wanted->site || site.site == reverse_complement(wanted->site)
                           : site.canonical() == wanted->canonical();
            };
            std::ranges::copy_if(enzymes_, std::back_inserter(found), [&](const Enzyme& enzyme) {
                return enzyme.has_known_cut() && std::ranges::any_of(enzyme.sites, fits);
            });
        }
    }
    return found;
}

std::vector<Enzyme> one_per_specificity(const std::vector<Enzyme>& enzymes) {
    std::vector<Enzyme> chosen;
    std::map<std::vector<Recognition>, std::size_t> places;
    for (const Enzyme& enzyme : enzymes) {
        const auto [place, is_new] = places.emplace(enzyme.specificity(), chosen.size());
        if (is_new) chosen.push_back(enzyme);
        if (enzyme.fame() > chosen[place->second].fame()) chosen[place->second] = enzyme;
    }
    return chosen;
}

}  // namespace nucscan
