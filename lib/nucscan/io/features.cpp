#include "nucscan/io/features.hpp"

#include <algorithm>

namespace nucscan {
namespace {

struct RawFeature {
    std::string key;
    std::string location;
    std::vector<std::string> qualifiers;
};

std::vector<RawFeature> split_features(std::string_view table) {
    // Keys begin in column 6 and everything else in column 22, which editors do not always keep to.
    constexpr std::size_t deep_indent = 12;
    std::vector<RawFeature> features;
    bool inside_quotes = false;
    while (!table.empty()) {
        std::string_view line = take_line(table);
        if (line.starts_with("FT")) line.remove_prefix(2);
        const std::string_view text = trim(line);
        if (text.empty()) continue;
        if (line.find_first_not_of(' ') < deep_indent && line.find_first_not_of('\t') < 2 && text[0] != '/') {
            features.push_back(
                {std::string(first_word(text)), std::string(text.substr(first_word(text).size())), {}});
            inside_quotes = false;
        } else if (!features.empty()) {
            RawFeature& feature = features.back();
            if (text[0] == '/' && !inside_quotes) feature.qualifiers.emplace_back();
            (feature.qualifiers.empty() ? feature.location : feature.qualifiers.back()) += concat(' ', text);
            inside_quotes = inside_quotes != (std::ranges::count(text, '"') % 2 == 1);
        }
    }
    return features;
}

/// Reads "12", "12..40", "<12..>40" or "12^13".
std::optional<Range> parse_span(std::string_view text, std::size_t length, bool circular) {
    const std::size_t separator = text.find_first_of(".^");
    const auto first = parse_integer(text.substr(0, separator));
    const bool is_point = separator == std::string_view::npos || text[separator] == '^';
    const auto last = is_point ? first : parse_integer(text.substr(text.find_last_of(".^") + 1));
    if (!first || !last || std::min(*first, *last) < 1 ||
        static_cast<std::size_t>(std::max(*first, *last)) > length) {
        return std::nullopt;
    }
    if (*last < *first && !circular) return std::nullopt;
    return Range{static_cast<std::size_t>(*first - 1),
                 static_cast<std::size_t>(*last) + (*last < *first ? length : 0)};
}

bool parse_location(std::string location, std::size_t length, bool circular, Feature& feature) {
    std::erase_if(location, [](char c) { return is_space(c) || c == '<' || c == '>'; });
    feature.reverse = location.find("complement") != std::string::npos;
    // join(complement(b),complement(a)) lists its parts from the right; complement(join(a,b)) from the left.
    const bool from_right = feature.reverse && !location.starts_with("complement");
    std::ranges::replace_if(
        location, [](char c) { return c == '(' || c == ')' || c == ','; }, ' ');
    for (const std::string_view word : split_words(location)) {
        // Operators, and parts on other records.
        if (is_letter(word[0])) continue;
        const std::optional<Range> part = parse_span(word, length, circular);
        if (!part) return false;
        feature.parts.push_back(*part);
    }
    if (feature.parts.empty()) return false;
    if (from_right) std::ranges::reverse(feature.parts);

    std::vector<Range> unrolled;
    for (Range part : feature.parts) {
        if (circular && !unrolled.empty() && part.begin < unrolled.back().begin)
            part = {part.begin + length, part.end + length};
        if (!unrolled.empty() && part.begin == unrolled.back().end) {
            unrolled.back().end = part.end;
        } else {
            unrolled.push_back(part);
        }
    }
    // Trans-spliced parts come in no order.
    const bool is_ordered = std::ranges::is_sorted(unrolled, {}, &Range::begin) &&
                            unrolled.back().end - unrolled[0].begin <= length;
    if (is_ordered) feature.parts = unrolled;
    std::ranges::sort(feature.parts, {}, &Range::begin);
    return true;
}

}  // namespace

std::vector<Feature> parse_features(std::string_view table, std::size_t length, bool circular,
                                    const Warn& warn) {
    std::vector<Feature> features;
    for (const RawFeature& raw : split_features(table)) {
        Feature feature;
        feature.key = raw.key;
        if (!parse_location(raw.location, length, circular, feature)) {
            warn(concat("the feature ", in_quotes(raw.key), " at ", in_quotes(trim(raw.location)),
                        " does not lie on its record, and is left out"));
            continue;
        }
        for (const std::string& qualifier : raw.qualifiers) {
            const std::string_view text = trim(qualifier).substr(1);
            const std::size_t equals = std::min(text.size(), text.find('='));
            std::string value(text.substr(std::min(text.size(), equals + 1)));
            if (value.size() > 1 && value.starts_with('"') && value.ends_with('"'))
                value = value.substr(1, value.size() - 2);
            for (auto at = value.find("\"\""); at != std::string::npos; at = value.find("\"\"", at + 1))
                value.erase(at, 1);
            feature.qualifiers.emplace(text.substr(0, equals), value);
        }
        features.push_back(std::move(feature));
    }
    return features;
}

}  // namespace nucscan
