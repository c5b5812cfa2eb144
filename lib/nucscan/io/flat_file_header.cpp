#include "nucscan/io/flat_file_header.hpp"

#include "nucscan/base/text.hpp"

namespace nucscan {
namespace {

std::string_view without_punctuation(std::string_view word) {
    return word.substr(0, word.find_last_not_of(";.") + 1);
}

std::string_view keyword_of(std::string_view line) {
    return line.empty() || is_space(line.front()) ? std::string_view() : first_word(line);
}

}  // namespace

bool starts_flat_file_record(std::string_view line) {
    return keyword_of(line) == "LOCUS" || line.starts_with("ID   ");
}

bool ends_flat_file_header(std::string_view line) {
    return starts_flat_file_record(line) ||
           is_one_of(keyword_of(line), {"REFERENCE", "COMMENT", "FEATURES", "ORIGIN", "CONTIG", "RN", "CC",
                                        "FH", "FT", "CO", "SQ", "//"});
}

FlatFileHeader parse_flat_file_header(std::string_view lines) {
    FlatFileHeader header;
    const std::vector<std::string_view> words = split_words(take_line(lines));
    std::string id;
    std::string topology;
    for (std::size_t i = 1; i < words.size(); ++i) {
        const std::string word = to_lower(without_punctuation(words[i]));
        const std::string next = i + 1 < words.size() ? to_lower(without_punctuation(words[i + 1])) : "";
        const std::int64_t number = parse_integer(word).value_or(-1);
        if (number >= 0 && is_one_of(next, {"bp", "aa"})) {
            header.length = number;
            header.is_protein = next == "aa";
        } else if (i == 1) {
            id = words[0] == "ID" ? without_punctuation(words[i]) : words[i];
        } else if (word == "sv" && parse_integer(next)) {
            id += "." + next;
        } else if (is_one_of(word, {"circular", "linear"})) {
            topology = concat(" [topology=", word, ']');
        }
    }

    std::string description;
    for (std::string_view keyword; !lines.empty();) {
        const std::string_view line = take_line(lines);
        if (!keyword_of(line).empty()) keyword = keyword_of(line);
        const std::string_view value = trim(line.substr(keyword_of(line).size()));
        if (is_one_of(keyword, {"DEFINITION", "DE"}) && value != ".") description += concat(' ', value);
        // Plasmid editors write ".", "unknown" or nothing where they have no accession.
        const std::string_view version = first_word(value);
        const std::size_t dot = version.rfind('.');
        if (is_one_of(keyword_of(line), {"VERSION", "SV"}) && dot != std::string_view::npos && dot > 0 &&
            parse_integer(version.substr(dot + 1))) {
            id = version;
        }
    }
    if (!id.empty() || !topology.empty())
        header.fasta_header = concat(id.empty() ? "unnamed" : id, topology, description);
    return header;
}

}  // namespace nucscan
