#include "nucscan/primers/primer_file.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "nucscan/bytes/encoding.hpp"
#include "nucscan/bytes/file_source.hpp"
#include "nucscan/io/flat_file_header.hpp"
#include "nucscan/primers/columns.hpp"
#include "nucscan/primers/primer_text.hpp"
#include "nucscan/primers/scheme.hpp"

namespace nucscan {
namespace {

/// The indices of the primers whose name an earlier one has.
std::vector<std::size_t> repeated_names(const std::vector<Primer>& primers) {
    // An open table of indices: a node for each of a million names would take longer than the search.
    std::vector<std::uint32_t> table(std::bit_ceil(2 * primers.size() + 1));
    std::vector<std::size_t> repeated;
    for (std::size_t i = 0; i < primers.size(); ++i) {
        std::size_t slot = std::hash<std::string>()(primers[i].name) & (table.size() - 1);
        while (table[slot] != 0 && primers[table[slot] - 1].name != primers[i].name)
            slot = (slot + 1) & (table.size() - 1);
        if (table[slot] != 0) repeated.push_back(i);
        table[slot] = static_cast<std::uint32_t>(i + 1);
    }
    return repeated;
}

bool is_remark(std::string_view line) {
    return line.empty() || line[0] == ';' || line[0] == '#';
}

void read_fasta(std::string_view text, PrimerList& list) {
    std::vector<std::string_view> headers;
    std::string sequence;
    std::uint64_t sequence_line = 0;
    const auto finish_record = [&] {
        if (!headers.empty())
            list.add(first_word(headers.back()), std::exchange(sequence, {}), sequence_line);
    };
    for (std::uint64_t number = 1; !text.empty(); ++number) {
        const std::string_view line = trim(take_line(text));
        if (is_remark(line)) continue;
        const std::size_t mark = line.find('>');
        std::string_view bases = line.substr(0, mark);
        if (bases.starts_with("\uFEFF")) bases.remove_prefix(3);
        if (!headers.empty() && !bases.empty()) {
            if (sequence.empty()) sequence_line = number;
            sequence += bases;
            if (mark != std::string_view::npos) list.warn(number, "'>' inside a line starts a new record");
        } else if (bases.size() >= 8 && resembles_oligo(bases, list.alphabet())) {
            list.fail(number, "bases stand before the first header line");
        }
        if (mark == std::string_view::npos) continue;
        finish_record();
        headers.push_back(line.substr(mark + 1));
        sequence_line = number;
    }
    finish_record();

    // The first word is the name, unless only the rest tells the primers apart: ">primer 1", ">primer 2".
    const auto has_more = [](std::string_view header) { return first_word(header) != trim(header); };
    if (std::ranges::none_of(headers, has_more) || repeated_names(list.primers()).empty()) return;
    for (std::size_t i = 0; i < headers.size(); ++i) {
        if (has_more(headers[i])) list.primers()[i].name = clean_name(headers[i]);
    }
}

std::optional<LengthLimits> read_limits(const TableRow& row, const Columns& columns, const PrimerList& list) {
    if (!columns.min_length || !columns.max_length) return std::nullopt;
    const std::string_view shortest = row.cell(*columns.min_length);
    const std::string_view longest = row.cell(*columns.max_length);
    if (shortest.empty() && longest.empty()) return std::nullopt;
    const std::int64_t min = parse_integer(shortest).value_or(-1);
    const std::int64_t max = parse_integer(longest).value_or(-1);
    if (min < 0 || max < min) {
        list.fail(row.line, concat(in_quotes(shortest), " and ", in_quotes(longest),
                                   " are not a shortest and a longest product length"));
    }
    return LengthLimits{static_cast<std::uint64_t>(min), static_cast<std::uint64_t>(max)};
}

void read_row(const TableRow& row, const Columns& columns, PrimerList& list) {
    const auto cell = [&](const Columns::Column& column) {
        return column ? row.cell(*column) : std::string_view();
    };
    const auto add = [&](const std::string& name, std::string_view sequence) -> Primer& {
        if (sequence.empty())
            list.fail(row.line, concat("a sequence is missing in the row of ", in_quotes(row.cells[0])));
        Primer& primer = list.add(name, sequence, row.line);
        primer.pool = cell(columns.pool);
        return primer;
    };
    const std::string name = clean_name(cell(columns.name));
    if (!columns.reverse) {
        add(name, row.cell(columns.sequence));
        return;
    }
    const std::string pair = name.empty() ? concat("pair", list.primers().size() / 2 + 1) : name;
    const std::optional<LengthLimits> limits = read_limits(row, columns, list);
    add(pair + "_F", row.cell(columns.sequence)).lengths = limits;
    add(pair + "_R", cell(columns.reverse)).lengths = limits;
    if (!is_one_of(cell(columns.probe), {"", "-", ".", "NA", "N/A"}))
        add(pair + "_PROBE", cell(columns.probe));
}

void read_table(std::span<const TableRow> rows, PrimerList& list) {
    const std::optional<Columns> columns = find_columns(rows, list.alphabet());
    if (!columns) {
        if (!rows.empty()) list.fail(rows[0].line, "no primers: no column of this file holds sequences");
        return;
    }
    for (const std::size_t column : columns->unused) {
        list.warn(rows[columns->first_row].line,
                  concat("column ", column + 1, " holds sequences, but is not used"));
    }
    for (const TableRow& row : rows.first(columns->header_row ? 0 : columns->first_row)) {
        if (!row.cell(columns->sequence).empty() && row.cells.size() == rows.back().cells.size() &&
            row.cells.size() > 1) {
            list.warn(row.line, concat("the row with ", in_quotes(row.cell(columns->sequence)),
                                       " is taken for a heading"));
        }
    }
    for (const TableRow& row : rows.subspan(columns->first_row)) {
        // Sheets that were joined repeat their header.
        if (!columns->header_row || row.cells != rows[*columns->header_row].cells)
            read_row(row, *columns, list);
    }
}

/// Whether a FASTA header is among the first few lines.
bool is_fasta_text(std::string_view text, const PrimerList& list) {
    std::uint64_t number = 0;
    for (int titles = 0; titles < 12 && !text.empty();) {
        const std::string_view line = trim(take_line(text));
        ++number;
        if (is_remark(line)) continue;
        if (line[0] == '>') return true;
        std::string_view ahead = text;
        take_line(ahead);
        const bool is_flat_file =
            starts_flat_file_record(line) && to_lower(line).find(" bp") != std::string::npos;
        if (is_flat_file || (line[0] == '@' && ahead.starts_with('+'))) {
            list.fail(number,
                      "this is a GenBank, EMBL or FASTQ file, not a primer file; are the primer file and the "
                      "genome swapped?");
        }
        ++titles;
    }
    return false;
}

}  // namespace

std::vector<Primer> parse_primers(std::string content, const std::string& file,
                                  const PrimerFileOptions& options, const Warn& warn) {
    const std::string text = legacy_to_utf8(std::move(content), file, warn);
    PrimerList list(file, options.alphabet, warn);
    const bool is_fasta = is_fasta_text(text, list);
    list.primers().reserve(static_cast<std::size_t>(std::ranges::count(text, is_fasta ? '>' : '\n')) + 1);
    if (is_fasta) {
        read_fasta(text, list);
    } else if (const std::vector<TableRow> rows = split_table(text, file, options.alphabet);
               is_scheme(rows)) {
        read_scheme(rows, options.scheme_reference, list);
    } else {
        read_table(rows, list);
    }
    if (list.primers().empty()) throw FileError(file, "no primers: the file is empty or holds no sequence");
    return std::move(list.primers());
}

Primer make_primer(std::string_view name, std::string_view sequence, Alphabet alphabet) {
    const Oligo oligo = read_oligo(sequence, alphabet);
    if (!oligo.is_valid())
        throw UsageError(concat("cannot read the pattern ", in_quotes(sequence), ": ", oligo.fault));
    const std::string cleaned = clean_name(name);
    return {cleaned.empty() ? oligo.letters : cleaned, oligo.letters};
}

Primer parse_primer_argument(std::string_view argument, Alphabet alphabet) {
    const std::size_t equals = argument.rfind('=');
    if (equals == std::string_view::npos) return make_primer("", argument, alphabet);
    return make_primer(argument.substr(0, equals), argument.substr(equals + 1), alphabet);
}

std::vector<Primer> collect_primers(std::span<const std::string> arguments,
                                    std::span<const std::string> paths, const PrimerFileOptions& options,
                                    const Warn& warn) {
    std::vector<Primer> primers;
    for (const std::string& list : arguments) {
        for (const std::string_view argument : split(list, ',')) {
            primers.push_back(parse_primer_argument(argument, options.alphabet));
        }
    }
    for (const std::string& path : paths) {
        std::vector<Primer> more = parse_primers(read_primer_text(path), display_name(path), options, warn);
        if (primers.empty()) {
            primers = std::move(more);
        } else {
            std::ranges::move(more, std::back_inserter(primers));
        }
    }
    if (const std::vector<std::size_t> repeated = repeated_names(primers); !repeated.empty()) {
        warn(concat("the name ", in_quotes(primers[repeated[0]].name), " is given to more than one pattern",
                    repeated.size() > 1 ? concat(" (", repeated.size(), " names repeat an earlier one)") : "",
                    "; all are kept"));
    }
    return primers;
}

}  // namespace nucscan
