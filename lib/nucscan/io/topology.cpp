#include "nucscan/io/topology.hpp"

#include <algorithm>

#include "nucscan/base/text.hpp"

namespace nucscan {
namespace {

/// Reads the `key=value` whose '=' is at `at`.
std::optional<Topology> read_mark(std::string_view header, std::size_t at) {
    const std::string_view before = trim(header.substr(0, at));
    const std::string_view after = trim(header.substr(at + 1));
    const auto key_size = static_cast<std::size_t>(
        std::find_if_not(before.rbegin(), before.rend(), is_letter) - before.rbegin());
    if (key_size < std::string_view("circular").size()) return std::nullopt;
    const std::string key = to_lower(before.substr(before.size() - key_size));
    const std::string value = to_lower({after.begin(), std::ranges::find_if_not(after, is_letter)});
    if (key == "topology") {
        if (value == "circular") return Topology::circular;
        if (value == "linear") return Topology::linear;
    } else if (key == "circular" || key == "suggestcircular") {
        if (is_one_of(value, {"true", "yes", "y"})) return Topology::circular;
        if (is_one_of(value, {"false", "no", "n"})) return Topology::linear;
    }
    return std::nullopt;
}

/// hifiasm names its contigs like ptg000001c, h1tg000002l or s0.ctg000003c.
std::optional<Topology> read_hifiasm_name(std::string_view id) {
    constexpr std::size_t digits = 6;
    if (id.size() < digits + 4 || (id.back() != 'c' && id.back() != 'l')) return std::nullopt;
    const std::string_view tail = id.substr(id.size() - digits - 3);
    if (!tail.starts_with("tg") || !std::ranges::all_of(tail.substr(2, digits), is_digit))
        return std::nullopt;
    return id.back() == 'c' ? Topology::circular : Topology::linear;
}

}  // namespace

std::string_view record_id(std::string_view header) {
    const std::string_view word = first_word(header);
    return word.substr(0, word.find("\u00A0", 1));
}

std::string unknown_circle_warning(std::string_view id) {
    return concat("no record is named ", in_quotes(id), ", which was to be circular");
}

std::optional<Topology> marked_topology(std::string_view header) {
    for (auto at = header.find('='); at != std::string_view::npos; at = header.find('=', at + 1)) {
        if (const auto topology = read_mark(header, at)) return topology;
    }
    return read_hifiasm_name(record_id(header));
}

}  // namespace nucscan
