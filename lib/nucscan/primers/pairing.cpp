#include "nucscan/primers/pairing.hpp"

#include <algorithm>
#include <unordered_map>

#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

using Side = std::vector<Primer> PrimerPair::*;

std::optional<Side> side_named(const std::string& word) {
    if (is_one_of(word, {"left", "f", "fw", "fwd", "for", "forward"})) return &PrimerPair::forward;
    if (is_one_of(word, {"right", "r", "rv", "rev", "reverse"})) return &PrimerPair::reverse;
    if (is_one_of(word, {"probe", "p"})) return &PrimerPair::probes;
    return std::nullopt;
}

/// Splits X_LEFT, X-rev or X_RIGHT_alt1 into the pair's name and the side.
std::optional<std::pair<std::string, Side>> parse_name(std::string_view name) {
    for (std::size_t cut = name.find_last_of("_-."); cut != std::string_view::npos && cut > 0;
         cut = name.find_last_of("_-.")) {
        const std::string word = to_lower(name.substr(cut + 1));
        name = name.substr(0, cut);
        if (const auto side = side_named(word)) return std::pair(std::string(name), *side);
        if (!word.starts_with("alt") && !parse_integer(word)) break;
    }
    return std::nullopt;
}

}  // namespace

std::vector<PrimerPair> pair_primers(const std::vector<Primer>& primers, bool keep_single,
                                     const std::string& file, const Warn& warn) {
    std::vector<PrimerPair> pairs;
    std::unordered_map<std::string, std::size_t> places;
    for (const Primer& primer : primers) {
        const auto parsed = parse_name(primer.name);
        const std::size_t place =
            parsed ? places.emplace(parsed->first, pairs.size()).first->second : pairs.size();
        if (place == pairs.size()) pairs.push_back({parsed ? parsed->first : primer.name, {}, {}});
        (pairs[place].*(parsed ? parsed->second : &PrimerPair::forward)).push_back(primer);
    }

    std::vector<std::string> single;
    std::erase_if(pairs, [&](const PrimerPair& pair) {
        const int sides = (pair.forward.empty() ? 0 : 1) + (pair.reverse.empty() ? 0 : 1);
        if (sides >= (keep_single ? 1 : 2)) return false;
        for (const Side side : {&PrimerPair::forward, &PrimerPair::reverse, &PrimerPair::probes}) {
            for (const Primer& primer : pair.*side) single.push_back(primer.name);
        }
        return true;
    });
    if (pairs.empty()) {
        throw FileError(
            file, concat("no primer pair among ", some_names(single),
                         "; name the primers X_F and X_R, X_LEFT and X_RIGHT, X-fwd and X-rev, or X_forward "
                         "and X_reverse, or give a table of name, forward and reverse"));
    }
    if (!single.empty()) warn(concat(file, ": no partner for ", some_names(single), ", so not used"));
    return pairs;
}

}  // namespace nucscan
