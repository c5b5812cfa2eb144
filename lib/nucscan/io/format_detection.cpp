#include "nucscan/io/format_detection.hpp"

#include <algorithm>

#include "nucscan/bytes/encoding.hpp"
#include "nucscan/io/flat_file_header.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

constexpr std::size_t sample_size = 1 << 14;
constexpr int max_title_lines = 12;

bool is_comment(std::string_view line) {
    return trim(line).starts_with(';') || trim(line).starts_with('#');
}

bool is_sequence_text(std::string_view line) {
    return std::ranges::all_of(
        line, [](char c) { return base_set(c) != not_a_base || is_space(c) || is_digit(c); });
}

/// Stricter than `is_sequence_text`, which a title such as "DNA data" passes.
bool looks_like_bases(std::string_view text) {
    const auto common = std::ranges::count_if(text, is_common_base);
    const auto letters = std::ranges::count_if(text, is_letter);
    return common > 0 && 5 * common >= 4 * letters && (letters >= 20 || is_sequence_text(text));
}

bool is_sam(std::string_view line) {
    if (is_one_of(line.substr(0, 4), {"@HD\t", "@SQ\t", "@RG\t", "@PG\t", "@CO\t"})) return true;
    const auto cells = split(line, '\t');
    return cells.size() >= 10 && parse_integer(cells[1]) && parse_integer(cells[3]) &&
           parse_integer(cells[4]);
}

std::optional<SequenceFormat> format_begun_by(std::string_view line) {
    if (trim(line).starts_with('>')) return SequenceFormat::fasta;
    if (is_sam(line)) return SequenceFormat::sam;
    if (trim(line).starts_with('@')) return SequenceFormat::fastq;
    if (starts_flat_file_record(line)) return SequenceFormat::flat_file;
    return std::nullopt;
}

/// A name beside a sequence. Some names could pass for bases themselves.
bool is_table_row(std::string_view line) {
    std::string spaced(line);
    std::ranges::replace_if(
        spaced, [](char c) { return c == ',' || c == ';' || c == '"'; }, ' ');
    const auto words = split_words(spaced);
    if (words.size() < 2) return false;
    const bool has_oligo = std::any_of(words.begin() + 1, words.end(), [](std::string_view word) {
        return word.size() >= 4 && looks_like_bases(word);
    });
    // Blocks of pasted bases follow a number, or a block that is no shorter.
    const bool begins_blocks =
        parse_integer(words[0]) || (std::ranges::all_of(words[0], is_letter) && looks_like_bases(words[0]) &&
                                    words[0].size() >= words[1].size());
    return has_oligo && !(begins_blocks && is_sequence_text(line));
}

/// Takes blank and comment lines, however many. Returns the next line's number.
std::uint64_t skip_comments(PeekableSource& input) {
    std::uint64_t line_number = 1;
    for (std::string_view rest = input.peek(sample_size); !rest.empty(); rest = input.peek(sample_size)) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        const bool is_whole = line.size() < rest.size() || rest.size() < sample_size;
        if (!trim(line).empty() && !(is_comment(line) && is_whole)) break;
        input.skip(std::min(rest.size(), line.size() + 1));
        if (line.size() < rest.size()) ++line_number;
    }
    return line_number;
}

/// For text with no header line.
DetectedFormat detect_bare(std::string_view head, const std::string& file, std::uint64_t line_number) {
    const std::string_view first = head.substr(0, head.find('\n'));
    for (int i = 0; i < max_title_lines; ++i) {
        if (is_table_row(take_line(head))) {
            throw FileError(
                file, line_number + static_cast<std::uint64_t>(i),
                "this looks like a table of primers, not a sequence file; are the primer file and "
                "the genome swapped?");
        }
    }
    // A long word that is no DNA gets its explanation from the parser.
    const bool is_long_word = first_word(first).size() >= 10 && std::ranges::all_of(trim(first), is_letter);
    if (is_long_word || looks_like_bases(first) || (is_sequence_text(first) && first == to_upper(first))) {
        return {SequenceFormat::bare, line_number};
    }
    throw FileError(file, line_number,
                    concat("not a FASTA, FASTQ, GenBank, EMBL, SAM, BAM or CRAM file: it begins with ",
                           in_quotes(first)));
}

}  // namespace

DetectedFormat detect_format(PeekableSource& input, const std::string& file) {
    if (const auto kind = describe_binary(input.peek(sample_size))) throw FileError(file, "this is " + *kind);
    const std::uint64_t first_line = skip_comments(input);
    const std::string_view head = input.peek(sample_size);
    if (head.empty()) return {SequenceFormat::empty, first_line};

    std::optional<std::uint64_t> bases_line;
    std::uint64_t line_number = first_line;
    int titles = 0;
    for (std::string_view rest = head; !rest.empty() && (titles <= max_title_lines || bases_line);
         ++line_number) {
        const std::size_t offset = head.size() - rest.size();
        const std::string_view line = take_line(rest);
        if (const auto format = format_begun_by(line)) {
            if (bases_line) throw FileError(file, *bases_line, "bases stand before the first header line");
            input.skip(offset);
            return {*format, line_number};
        }
        if (trim(line).empty() || is_comment(line)) continue;
        if (!bases_line && looks_like_bases(line)) bases_line = line_number;
        ++titles;
    }
    return detect_bare(head, file, first_line);
}

}  // namespace nucscan
