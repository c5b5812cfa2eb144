#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <concepts>
#include <string>
#include <string_view>
#include <tuple>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/output.hpp"

namespace nucscan {

enum class Format : std::uint8_t { tsv, bed, fasta, hicpro, juicer, hicup };

/// TSV for any name that is no other format's.
Format format_named(std::string_view name);

struct ReportOptions {
    Format format = Format::tsv;
    bool header = true;
    /// Adds the input's name as a last column.
    bool with_file = false;
    /// Whether BED gives a feature across the origin as two rows.
    bool split = true;

    [[nodiscard]] bool splits_features() const { return format == Format::bed && split; }
};

namespace detail {

constexpr std::size_t max_digits = 20;

inline std::size_t max_size(std::string_view text) {
    return text.size();
}
inline std::size_t max_size(std::integral auto /*number*/) {
    return max_digits;
}

inline char* put(char* target, std::string_view text) {
    return std::ranges::copy(text, target).out;
}
inline char* put(char* target, char letter) {
    *target = letter;
    return target + 1;
}
inline char* put(char* target, std::integral auto number) {
    return std::to_chars(target, target + max_digits, number).ptr;
}

}  // namespace detail

/// Appends strings, characters and numbers. Rows are a hot path, so the string grows once for all of them.
template <typename... Values>
void append(std::string& text, const Values&... values) {
    std::array<char, 512> buffer;
    if ((detail::max_size(values) + ...) > buffer.size()) {
        text += concat(values...);
        return;
    }
    char* end = buffer.data();
    ((end = detail::put(end, values)), ...);
    text.append(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
}

/// Appends values with tabs between them.
template <typename First, typename... Rest>
void append_fields(std::string& text, const First& first, const Rest&... rest) {
    std::apply([&](const auto&... values) { append(text, first, values...); },
               std::tuple_cat(std::tuple<char, const Rest&>('\t', rest)...));
}

constexpr char strand_sign(bool reverse) {
    return reverse ? '-' : '+';
}

/// Writes the header line of TSV, if one is wanted. `columns` has spaces between the names.
void write_header(Sink& sink, const ReportOptions& options, std::string_view columns);

/// What ends each row of an input: its name if that is wanted, with tabs and line ends escaped, and a
/// newline.
std::string row_ending(const ReportOptions& options, std::string_view file);

}  // namespace nucscan
