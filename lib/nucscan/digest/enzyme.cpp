#include "nucscan/digest/enzyme.hpp"

#include <algorithm>

#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

constexpr std::int64_t max_distance = 10'000;

/// Reads "(top/bottom)".
std::optional<CutPair> parse_distances(std::string_view text) {
    if (!text.starts_with('(') || !text.ends_with(')')) return std::nullopt;
    const auto parts = split(text.substr(1, text.size() - 2), '/');
    const auto top = parse_integer(parts.front());
    const auto bottom = parse_integer(parts.back());
    if (parts.size() != 2 || !top || !bottom) return std::nullopt;
    if (std::max(*top, *bottom) > max_distance || std::min(*top, *bottom) < -max_distance)
        return std::nullopt;
    return CutPair{static_cast<int>(*top), static_cast<int>(*bottom)};
}

/// Ns at the ends of a site with a caret only carry the caret, and are no part of it.
std::optional<Recognition> with_caret(const std::string& site, std::size_t caret) {
    const std::size_t first = site.find_first_not_of('N');
    if (first == std::string::npos) return std::nullopt;
    const std::string core = site.substr(first, site.find_last_not_of('N') + 1 - first);
    return Recognition{core, {cut_from_top(core, static_cast<int>(caret) - static_cast<int>(first))}};
}

}  // namespace

CutPair cut_from_top(std::string_view site, int top) {
    // HauII and SgeI cut on one side only, though REBASE writes them with a caret.
    if (site == "TGGCCA" && top == 17) return {17, 15};
    if (site == "CNNG" && top == 13) return {13, 17};
    return {top, static_cast<int>(site.size()) - top};
}

bool Recognition::is_palindrome() const {
    return nucscan::is_palindrome(site);
}

Recognition Recognition::canonical() const {
    Recognition other{reverse_complement(site), {}};
    for (const CutPair cut : cuts) other.cuts.insert(other.cuts.begin(), cut.mirrored(length()));
    return std::min(*this, other);
}

std::string Recognition::notation() const {
    if (cuts.empty()) return site;
    const CutPair last = cuts.back();
    if (cuts.size() == 1 && is_palindrome() && last == last.mirrored(length()) && last.top >= 0 &&
        last.top <= length()) {
        return std::string(site).insert(static_cast<std::size_t>(last.top), "^");
    }
    return concat(cuts.size() > 1 ? concat('(', -cuts[0].top, '/', -cuts[0].bottom, ')') : "", site, '(',
                  last.top - length(), '/', last.bottom - length(), ')');
}

std::optional<Recognition> parse_recognition(std::string_view notation) {
    std::string text = to_upper(notation);
    std::erase_if(text, is_space);
    const std::size_t begin = text.starts_with('(') ? text.find(')') + 1 : 0;
    const std::size_t end = std::min(text.size(), text.find('(', begin));
    Recognition result{text.substr(begin, end - begin), {}};
    const std::size_t caret = result.site.find('^');
    if (caret != std::string::npos) result.site.erase(caret, 1);
    for (char& letter : result.site) {
        if (base_set(letter) == not_a_base || base_set(letter) == gap) return std::nullopt;
        letter = letter_of(base_set(letter));
    }
    if (result.site.empty() || result.site.size() > max_distance) return std::nullopt;
    if (caret != std::string::npos)
        return begin == 0 && end == text.size() ? with_caret(result.site, caret) : std::nullopt;

    if (begin > 0) {
        const auto before = parse_distances(text.substr(0, begin));
        if (!before) return std::nullopt;
        result.cuts.push_back({-before->top, -before->bottom});
    }
    if (end < text.size()) {
        const auto after = parse_distances(text.substr(end));
        if (!after) return std::nullopt;
        result.cuts.push_back({result.length() + after->top, result.length() + after->bottom});
    }
    return result;
}

std::vector<Recognition> Enzyme::specificity() const {
    std::vector<Recognition> result(sites.size());
    std::ranges::transform(sites, result.begin(), &Recognition::canonical);
    std::ranges::sort(result);
    return result;
}

std::optional<Enzyme> parse_enzyme(std::string_view name, std::string_view notation) {
    Enzyme enzyme{std::string(name), {}};
    if (trim(notation) == "?") return enzyme;
    for (const std::string_view part : split(notation, ',')) {
        std::optional<Recognition> site = parse_recognition(part);
        if (!site) return std::nullopt;
        enzyme.sites.push_back(std::move(*site));
    }
    const auto lacks_cut = [](const Recognition& site) { return site.cuts.empty(); };
    if (!std::ranges::all_of(enzyme.sites, lacks_cut)) std::erase_if(enzyme.sites, lacks_cut);
    return enzyme;
}

}  // namespace nucscan
