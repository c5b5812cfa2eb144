#include "nucscan/primers/scheme.hpp"

#include <algorithm>

#include "nucscan/io/record_reader.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

enum Column : std::uint8_t { chromosome, start, end, name, pool, strand, oligo };

/// Spreadsheets guard a cell that begins with + or - by a leading apostrophe.
std::string_view strand_of(const TableRow& row) {
    return row.cell(strand).substr(row.cell(strand).starts_with('\'') ? 1 : 0);
}

bool is_scheme_row(const TableRow& row) {
    if (!parse_integer(row.cell(start)) || !parse_integer(row.cell(end)) || row.cell(name).empty())
        return false;
    const auto is_oligo = [](const std::string& cell) {
        return cell.size() >= 8 && resembles_oligo(cell, Alphabet::nucleotides);
    };
    if (row.cells.size() > strand) return is_one_of(strand_of(row), {"+", "-", "."});
    return std::ranges::none_of(row.cells, is_oligo);
}

/// The oldest schemes have no strand column.
bool is_on_reverse_strand(const TableRow& row, const PrimerList& list) {
    if (is_one_of(strand_of(row), {"+", "-"})) return strand_of(row) == "-";
    const std::string upper = to_upper(row.cell(name));
    const bool right = upper.find("_RIGHT") != std::string::npos;
    if (!right && upper.find("_LEFT") == std::string::npos) {
        list.fail(row.line, "the primer has no strand, and its name says neither _LEFT nor _RIGHT");
    }
    return right;
}

std::string bases_from(const std::vector<Record>& records, const TableRow& row, const PrimerList& list) {
    const auto record = std::ranges::find(records, row.cell(chromosome), &Record::id);
    if (record == records.end()) {
        list.fail(row.line, concat("the scheme's reference has no record ", in_quotes(row.cell(chromosome))));
    }
    const std::int64_t first = parse_integer(row.cell(start)).value_or(-1);
    const std::int64_t last = parse_integer(row.cell(end)).value_or(-1);
    if (first < 0 || last <= first || last > std::ssize(record->letters)) {
        list.fail(row.line, concat(first, '-', last, " is not a stretch of ", record->id(), ", which has ",
                                   record->letters.size(), " bases"));
    }
    const std::string bases =
        record->letters.substr(static_cast<std::size_t>(first), static_cast<std::size_t>(last - first));
    return is_on_reverse_strand(row, list) ? reverse_complement(bases) : bases;
}

}  // namespace

bool is_scheme(std::span<const TableRow> rows) {
    return std::ranges::any_of(rows.first(std::min<std::size_t>(rows.size(), 20)), is_scheme_row);
}

void read_scheme(std::span<const TableRow> rows, const std::string& reference, PrimerList& list) {
    std::optional<std::vector<Record>> records;
    for (const TableRow& row : rows) {
        if (!is_scheme_row(row)) {
            const bool is_title = list.primers().empty() &&
                                  (row.cells.size() <= name ||
                                   (!parse_integer(row.cell(start)) && !parse_integer(row.cell(end))));
            if (is_title) continue;
            list.fail(row.line,
                      "a scheme's row needs a reference, start, end, name, pool and strand (+ or -)");
        }
        std::string sequence(row.cell(oligo));
        if (sequence.empty()) {
            if (reference.empty()) {
                list.fail(row.line,
                          "this scheme gives no sequences in column 7; name its genome with "
                          "--scheme-reference FASTA");
            }
            if (!records) records = read_records(Input::from_path(reference), {}, [](const std::string&) {});
            sequence = bases_from(*records, row, list);
        }
        list.add(row.cell(name), sequence, row.line).pool = row.cell(pool);
    }
}

}  // namespace nucscan
