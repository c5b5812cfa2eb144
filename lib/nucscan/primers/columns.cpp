#include "nucscan/primers/columns.hpp"

#include <algorithm>

#include "nucscan/base/text.hpp"

namespace nucscan {
namespace {

constexpr std::size_t sample_rows = 200;
/// No name or remark passes for an oligo of this length.
constexpr std::size_t unmistakable_length = 8;

enum class Role : std::uint8_t { none, name, label, sequence, forward, reverse, probe, pool, min, max };

std::string letters_in(std::string_view heading) {
    std::string word = to_lower(heading);
    std::erase_if(word, [](char c) { return !is_letter(c); });
    return word;
}

/// `label` is a word such as "primer", which heads names in one table and sequences in the next.
Role role_of(std::string_view heading) {
    std::string word = letters_in(heading.substr(0, heading.find('(')));
    const auto has = [&](std::initializer_list<std::string_view> parts) {
        return std::ranges::any_of(
            parts, [&](std::string_view part) { return word.find(part) != std::string::npos; });
    };
    if (word.starts_with("min")) return Role::min;
    if (word.starts_with("max")) return Role::max;
    if (has({"pool"})) return Role::pool;
    if (has({"name"}) || word.ends_with("id")) return Role::name;
    if (has({"comp", "length", "size", "tm"})) return Role::none;
    for (const std::string_view filler : {"sequence", "seq", "primer", "oligo"}) {
        const std::size_t at = word.find(filler);
        if (at == std::string::npos) continue;
        if (word.erase(at, filler.size()).empty())
            return filler.starts_with("seq") ? Role::sequence : Role::label;
    }
    if (has({"reverse", "right", "antisense"}) || is_one_of(word, {"r", "rev", "rv", "rp"}))
        return Role::reverse;
    if (has({"forward", "left", "sense"}) || is_one_of(word, {"f", "fwd", "fw", "for", "fp"}))
        return Role::forward;
    if (has({"probe", "internal"})) return Role::probe;
    if (to_lower(heading).find("seq") != std::string::npos) return Role::sequence;
    const bool is_label = is_one_of(word, {"pattern", "motif", "site", "peptide", "pair", "assay", "amplicon",
                                           "target", "gene", "locus", "marker", "enzyme"});
    return is_label ? Role::label : Role::none;
}

struct Content {
    std::size_t filled = 0;
    std::size_t oligos = 0;  // cells that resemble one
    std::size_t valid = 0;   // cells that can be read as one
    std::size_t letters = 0;
    std::size_t integers = 0;

    [[nodiscard]] bool holds_oligos() const { return oligos > 0 && 2 * oligos >= filled; }
    [[nodiscard]] bool holds_long_oligos() const {
        return holds_oligos() && letters >= unmistakable_length * oligos;
    }
};

std::vector<Content> survey(std::span<const TableRow> rows, Alphabet alphabet) {
    std::vector<Content> columns;
    for (const TableRow& row : rows.first(std::min(rows.size(), sample_rows))) {
        columns.resize(std::max(columns.size(), row.cells.size()));
        for (std::size_t i = 0; i < row.cells.size(); ++i) {
            const std::string& cell = row.cells[i];
            if (cell.empty()) continue;
            const Oligo oligo = read_oligo(cell, alphabet);
            ++columns[i].filled;
            if (parse_integer(cell)) ++columns[i].integers;
            if (oligo.is_valid()) ++columns[i].valid;
            if (!resembles_oligo(cell, alphabet)) continue;
            ++columns[i].oligos;
            columns[i].letters += oligo.is_valid() ? oligo.letters.size() : cell.size();
        }
    }
    return columns;
}

bool has_unmistakable_oligo(const TableRow& row, Alphabet alphabet) {
    return std::ranges::any_of(row.cells, [=](const std::string& cell) {
        const Oligo oligo = read_oligo(cell, alphabet);
        return (oligo.is_valid() ? oligo.letters : cell).size() >= unmistakable_length &&
               resembles_oligo(cell, alphabet) && role_of(cell) == Role::none;
    });
}

std::optional<Columns> columns_by_header(std::span<const TableRow> rows, std::size_t header_row,
                                         Alphabet alphabet) {
    const TableRow& header = rows[header_row];
    const std::vector<Content> content = survey(rows.subspan(header_row + 1), alphabet);
    const auto with_role = [&](Role role, bool of_oligos) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < std::min(content.size(), header.cells.size()); ++i) {
            const bool has_oligos = content[i].oligos > 0 || (role == Role::sequence && content[i].valid > 0);
            if (role_of(header.cells[i]) == role && (!of_oligos || has_oligos)) found.push_back(i);
        }
        return found;
    };
    const auto first = [](const std::vector<std::size_t>& found) {
        return found.empty() ? Columns::Column() : found.front();
    };

    Columns columns;
    std::vector<std::size_t> primers = with_role(Role::forward, true);
    columns.reverse = first(with_role(Role::reverse, true));
    if (primers.empty() || !columns.reverse) {
        primers = with_role(Role::sequence, true);
        if (primers.empty()) {
            primers = with_role(Role::label, true);
            std::erase_if(primers, [&](std::size_t i) { return !content[i].holds_long_oligos(); });
        }
        if (primers.empty()) return std::nullopt;
        // "Sequence 1" and "Sequence 2" are a pair, but "Sequence" and "Target sequence" are not.
        const std::string heading = letters_in(header.cells[primers[0]]);
        std::erase_if(primers, [&](std::size_t i) { return letters_in(header.cells[i]) != heading; });
        if (primers.size() > 1) columns.reverse = primers[1];
    }
    columns.sequence = primers.front();
    // Titles can look like a header, but then the real one is below them, or the rows are longer.
    if (header_row + 1 < rows.size() &&
        !resembles_oligo(rows[header_row + 1].cell(columns.sequence), alphabet) &&
        role_of(rows[header_row + 1].cell(columns.sequence)) != Role::none) {
        return std::nullopt;
    }
    columns.header_row = header_row;
    columns.first_row = header_row + 1;
    if (columns.reverse)
        columns.probe = primers.size() > 2 ? primers[2] : first(with_role(Role::probe, true));
    columns.pool = first(with_role(Role::pool, false));
    columns.min_length = first(with_role(Role::min, false));
    columns.max_length = first(with_role(Role::max, false));
    columns.name = first(with_role(Role::name, false));
    for (const std::size_t i : with_role(Role::label, false)) {
        if (!columns.name && !content[i].holds_long_oligos()) columns.name = i;
    }
    for (std::size_t i = 0; i < content.size(); ++i) {
        if (i == columns.sequence || i == columns.reverse || i == columns.probe || i == columns.name)
            continue;
        if (content[i].holds_long_oligos()) {
            columns.unused.push_back(i);
        } else if (!columns.name && content[i].filled > 0 && i < columns.sequence) {
            columns.name = i;
        }
    }
    return columns;
}

/// Whether a row above the first certain one is a primer too, rather than a title.
bool is_primer_row(const TableRow& row, std::size_t column, const Content& content, Alphabet alphabet) {
    const std::string_view cell = row.cell(column);
    if (has_unmistakable_oligo(row, alphabet)) return true;
    if (read_oligo(cell, alphabet).is_valid() && cell == to_upper(cell)) return true;
    return resembles_oligo(cell, alphabet) && (!content.holds_long_oligos() || cell.size() > 4);
}

std::vector<std::size_t> oligo_columns(std::span<const TableRow> rows, const std::vector<Content>& content) {
    const bool any_long = std::ranges::any_of(content, &Content::holds_long_oligos);
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < content.size(); ++i) {
        // Short words beside real primers are names, pools or remarks.
        const bool too_short = (any_long || found.size() > 1) && content[i].letters < 4 * content[i].oligos;
        if (content[i].holds_oligos() && !too_short) found.push_back(i);
    }
    if (found.size() > 1 && found[0] == 0 &&
        (!content[0].holds_long_oligos() || rows.back().cell(0) == rows.back().cell(found[1]))) {
        found.erase(found.begin());
    }
    for (std::size_t i = content.size(); found.empty() && i-- > 0;) {
        if (content[i].oligos > 0 || (content[i].valid > 0 && content[i].valid == content[i].filled))
            found.push_back(i);
    }
    return found;
}

std::optional<Columns> columns_by_content(std::span<const TableRow> rows, Alphabet alphabet) {
    // Titles would blur the survey.
    const auto certain = std::ranges::find_if(
        rows, [=](const TableRow& row) { return has_unmistakable_oligo(row, alphabet); });
    const std::span<const TableRow> sample = certain == rows.end() ? rows : std::span(certain, rows.end());
    const std::vector<Content> content = survey(sample, alphabet);
    const std::vector<std::size_t> oligos = oligo_columns(sample, content);
    if (oligos.empty()) return std::nullopt;

    Columns columns;
    columns.sequence = oligos[0];
    if (oligos.size() > 1) columns.reverse = oligos[1];
    if (oligos.size() > 2) columns.probe = oligos[2];
    if (oligos.size() > 3) columns.unused.assign(oligos.begin() + 3, oligos.end());
    std::vector<std::size_t> numbers;
    for (std::size_t i = 0; i < content.size(); ++i) {
        if (content[i].filled == 0 || std::ranges::count(oligos, i) > 0) continue;
        const bool is_number = content[i].integers == content[i].filled;
        if (columns.reverse && i > *columns.reverse && is_number) numbers.push_back(i);
        // A row number gives way to a name.
        const bool replaces_number =
            columns.name && content[*columns.name].integers == content[*columns.name].filled;
        if (i < columns.sequence ? !columns.name || (replaces_number && !is_number)
                                 : !columns.name && !is_number) {
            columns.name = i;
        }
    }
    if (numbers.size() == 2) {
        columns.min_length = numbers[0];
        columns.max_length = numbers[1];
    }
    while (columns.first_row < rows.size() &&
           !is_primer_row(rows[columns.first_row], columns.sequence, content[columns.sequence], alphabet)) {
        ++columns.first_row;
    }
    return columns;
}

}  // namespace

std::optional<Columns> find_columns(std::span<const TableRow> rows, Alphabet alphabet) {
    for (std::size_t row = 0; row < std::min(rows.size(), sample_rows); ++row) {
        if (has_unmistakable_oligo(rows[row], alphabet)) break;
        if (auto columns = columns_by_header(rows, row, alphabet)) return columns;
        const auto has = [&](Role role) { return std::ranges::count(rows[row].cells, role, role_of) > 0; };
        // A header with nothing below it.
        if (row + 1 == rows.size() && has(Role::name) && (has(Role::sequence) || has(Role::forward)))
            return std::nullopt;
    }
    return columns_by_content(rows, alphabet);
}

}  // namespace nucscan
