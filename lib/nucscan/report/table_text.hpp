#pragma once

#include <array>
#include <charconv>
#include <string>
#include <string_view>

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

template <typename Value>
void append_value(std::string& text, const Value& value) {
    if constexpr (std::is_integral_v<Value> && !std::is_same_v<Value, char>) {
        std::array<char, 20> digits;
        const char* const end = std::to_chars(digits.begin(), digits.end(), value).ptr;
        text.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
    } else {
        text += value;
    }
}

/// Appends values with tabs between them.
template <typename First, typename... Rest>
void append_fields(std::string& text, const First& first, const Rest&... rest) {
    append_value(text, first);
    ((text += '\t', append_value(text, rest)), ...);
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
