#include "nucscan/primers/table.hpp"

#include <algorithm>
#include <optional>

#include "nucscan/base/text.hpp"
#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

using Cells = std::vector<std::string>;

bool ends_cell(char c, char separator) {
    return c == separator || c == '\n' || (separator == ' ' && is_space(c));
}

/// Takes one row, which spans lines where a quoted cell does. Gives nothing if a quote is never closed.
std::optional<Cells> take_row(std::string_view& text, char separator) {
    Cells cells;
    for (bool more = true; more;) {
        while (!text.empty() && text[0] != '\n' && is_space(text[0]) &&
               (separator == ' ' || text[0] != separator)) {
            text.remove_prefix(1);
        }
        std::string cell;
        // Two quotes in a row stand for one.
        for (bool again = false; text.starts_with('"'); again = true) {
            const std::size_t close = text.find('"', 1);
            if (close == std::string_view::npos) return std::nullopt;
            cell += text.substr(again ? 0 : 1, again ? close : close - 1);
            text.remove_prefix(close + 1);
        }
        const auto size = static_cast<std::size_t>(
            std::ranges::find_if(text, [=](char c) { return ends_cell(c, separator); }) - text.begin());
        cells.emplace_back(trim(cell.empty() ? text.substr(0, size) : cell.append(text.substr(0, size))));
        more = size < text.size() && text[size] != '\n';
        text.remove_prefix(std::min(text.size(), size + 1));
    }
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return cells;
}

bool is_comment(std::string_view line) {
    return trim(line).starts_with('#') || line.starts_with("\"#");
}

/// The separator that sets a sequence apart in the most rows. Spaces serve where there is none.
char choose_separator(std::string_view text, Alphabet alphabet) {
    constexpr int sample_rows = 200;
    char best = ' ';
    int best_rows = 0;
    for (const char separator : {'\t', ';', ',', '|'}) {
        int rows = 0;
        std::string_view rest = text;
        for (int i = 0; i < sample_rows && !rest.empty(); ++i) {
            std::string_view line = take_line(rest);
            if (is_comment(line) || trim(line).find(separator) == std::string_view::npos) continue;
            const Cells cells = take_row(line, separator).value_or(Cells());
            const auto is_oligo = [=](const std::string& cell) {
                const Oligo oligo = read_oligo(cell, alphabet);
                return oligo.is_valid() && (resembles_oligo(cell, alphabet) || oligo.letters == cell);
            };
            if (std::ranges::any_of(cells, is_oligo)) ++rows;
        }
        if (rows > best_rows) {
            best = separator;
            best_rows = rows;
        }
    }
    return best;
}

/// How many words from `first` on are one oligo: from 5' to 3', or written in triplets.
std::size_t oligo_words(const Cells& words, std::size_t first) {
    if (plain_punctuation(words[first]).starts_with("5'")) {
        for (std::size_t i = first; i < words.size(); ++i) {
            if (plain_punctuation(words[i]).ends_with("3'")) return i - first + 1;
        }
    }
    const auto is_upper = [&](std::size_t i) { return words[i] == to_upper(words[i]); };
    // A name such as "cat" is told from a triplet by its case.
    if (first == 0 && words.size() > 1 && is_letter(words[0][0]) && is_upper(0) != is_upper(1)) return 1;
    const auto size = [&](std::size_t i) {
        return i < words.size() ? read_oligo(words[i]).letters.size() : 0;
    };
    std::size_t end = first;
    while (size(end) == 3) ++end;
    if (end - first >= 2 && (size(end) == 1 || size(end) == 2)) ++end;
    return std::max<std::size_t>(1, end - first);
}

bool is_sequence_heading(const std::string& cell) {
    const std::string word = to_lower(cell);
    return word.starts_with("seq") || word == "forward";
}

/// Spaces also stand inside oligos and names.
Cells regroup_words(const Cells& words, Alphabet alphabet, bool join_names) {
    if (alphabet != Alphabet::nucleotides) return words;
    Cells cells;
    for (std::size_t first = 0; first < words.size();) {
        const std::size_t end = first + oligo_words(words, first);
        for (cells.emplace_back(); first < end; ++first) cells.back() += words[first];
    }
    const auto is_oligo = [=](const std::string& cell) {
        return cell.size() >= 8 && resembles_oligo(cell, alphabet);
    };
    const auto oligo = std::ranges::find_if(cells, is_oligo);
    // Numbers and short sequences are columns of their own.
    const auto is_column = [=](const std::string& cell) {
        return parse_integer(cell) ||
               (cell.size() >= 4 && cell == to_upper(cell) && resembles_oligo(cell, alphabet));
    };
    if (join_names && oligo != cells.end() && oligo - cells.begin() > 1 &&
        std::none_of(cells.begin() + 1, oligo, is_column)) {
        cells[0] = join({cells.begin(), oligo}, " ");
        cells.erase(cells.begin() + 1, oligo);
    }
    return cells;
}

}  // namespace

std::vector<TableRow> split_table(std::string_view text, const std::string& file, Alphabet alphabet) {
    const char separator = choose_separator(text, alphabet);
    std::vector<TableRow> rows;
    for (std::uint64_t line = 1; !text.empty();) {
        const std::string_view before = text;
        const std::string_view first_line = take_line(text);
        const std::uint64_t row_line = line++;
        if (is_comment(first_line) || first_line.find_first_not_of(" \t,;|\x1A") == std::string_view::npos)
            continue;

        // Hand-typed tables mix tabs and spaces.
        const bool by_spaces = separator == ' ' || (first_line.find(separator) == std::string_view::npos &&
                                                    first_line.find('"') == std::string_view::npos);
        text = before;
        std::optional<Cells> cells = take_row(text, by_spaces ? ' ' : separator);
        if (!cells) throw FileError(file, row_line, "a quote is never closed");
        line += static_cast<std::uint64_t>(
            std::ranges::count(before.substr(0, before.size() - text.size() - 1), '\n'));
        // Below a header with that many words, they are columns.
        const bool has_header = !rows.empty() && rows.front().cells.size() == cells->size() &&
                                std::ranges::any_of(rows.front().cells, is_sequence_heading);
        if (by_spaces) cells = regroup_words(*cells, alphabet, !has_header);
        if (!cells->empty()) rows.push_back({row_line, std::move(*cells)});
    }
    return rows;
}

}  // namespace nucscan
