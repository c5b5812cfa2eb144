#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace nucscan {

/// Receives a message about something that is odd but does not stop the work.
using Warn = std::function<void(const std::string&)>;

// The character functions know ASCII only, so that no locale can change a result.
constexpr bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr char to_upper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}
constexpr char to_lower(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool is_letter(char c) {
    return to_upper(c) >= 'A' && to_upper(c) <= 'Z';
}

std::string to_upper(std::string_view text);
std::string to_lower(std::string_view text);
std::string_view trim(std::string_view text);
std::string_view first_word(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::vector<std::string_view> split_words(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// A list for a message, as "A, B, C and 7 more" if it is long.
std::string some_names(const std::vector<std::string>& names);

/// Removes the first line from `text` and returns it, without its LF or CRLF.
std::string_view take_line(std::string_view& text);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices);

/// The value of a text that is a whole decimal number and nothing else.
std::optional<std::int64_t> parse_integer(std::string_view text);

/// A user's text made fit for a message: in quotes, shortened, with control bytes spelled out.
std::string in_quotes(std::string_view text);

/// The operating system's description of an `errno` value.
std::string system_message(int code);

/// Joins strings, characters and numbers into one string.
template <typename... Parts>
std::string concat(const Parts&... parts) {
    std::string result;
    const auto append = [&result]<typename Part>(const Part& part) {
        if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
            result += std::to_string(part);
        } else {
            result += part;
        }
    };
    (append(parts), ...);
    return result;
}

}  // namespace nucscan
