#include "nucscan/figure/markup.hpp"

#include <algorithm>
#include <array>

#include "nucscan/base/utf8.hpp"

namespace nucscan {

std::string escape_markup(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t size = utf8_character_size(text);
        const std::string_view character = text.substr(0, std::max<std::size_t>(size, 1));
        text.remove_prefix(character.size());
        const std::size_t special = std::string_view("&<>\"'").find(character[0]);
        if (special != std::string_view::npos) {
            result += std::array{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"}[special];
        } else if (size == 1 && static_cast<unsigned char>(character[0]) < ' ') {
            result += ' ';
        } else {
            const bool is_allowed = size > 0 && character != "\xEF\xBF\xBE" && character != "\xEF\xBF\xBF";
            result += is_allowed ? character : "\uFFFD";
        }
    }
    return result;
}

std::string with_commas(std::uint64_t value) {
    std::string digits = std::to_string(value);
    for (std::size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, ",");
    return digits;
}

std::string shortened(std::string_view text, std::size_t characters) {
    std::size_t end = 0;
    std::size_t previous = 0;
    for (std::size_t count = 0; count < characters && end < text.size(); ++count) {
        previous = end;
        end += std::max<std::size_t>(1, utf8_character_size(text.substr(end)));
    }
    return end == text.size() ? std::string(text) : std::string(text.substr(0, previous)) + "\u2026";
}

}  // namespace nucscan
