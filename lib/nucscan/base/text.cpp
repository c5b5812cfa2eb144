#include "nucscan/base/text.hpp"

#include <algorithm>
#include <charconv>
#include <system_error>

namespace nucscan {

std::string to_upper(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_upper(c);
    return result;
}

std::string to_lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_lower(c);
    return result;
}

std::string_view trim(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

std::string_view first_word(std::string_view text) {
    text = trim(text);
    std::size_t length = 0;
    while (length < text.size() && !is_space(text[length])) ++length;
    return text.substr(0, length);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::vector<std::string_view> split_words(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
        words.push_back(first_word(text));
    }
    return words;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) result += separator;
        result += parts[i];
    }
    return result;
}

std::string some_names(const std::vector<std::string>& names) {
    constexpr std::size_t most = 8;
    if (names.size() <= most) return join(names, ", ");
    return concat(join({names.begin(), names.begin() + most - 1}, ", "), " and ", names.size() - most + 1,
                  " more");
}

std::string_view take_line(std::string_view& text) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    if (line.ends_with('\r')) line.remove_suffix(1);
    return line;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
    return std::ranges::find(choices, word) != choices.end();
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
    std::int64_t value = 0;
    const char* const end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
    return value;
}

std::string in_quotes(std::string_view text) {
    constexpr std::size_t longest = 60;
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string result = "'";
    for (const char c : text.substr(0, longest)) {
        const auto byte = static_cast<unsigned char>(c);
        // A single high byte cannot be a whole UTF-8 character.
        if (byte < 0x20 || byte == 0x7F || (byte > 0x7F && text.size() == 1)) {
            result += concat("\\x", hex[byte >> 4], hex[byte & 15]);
        } else {
            result += c;
        }
    }
    return result + (text.size() > longest ? "...'" : "'");
}

std::string system_message(int code) {
    return std::generic_category().message(code);
}

}  // namespace nucscan
