#include "nucscan/primers/oligo.hpp"

#include <algorithm>
#include <array>

#include "nucscan/primers/modifications.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

using Replacement = std::pair<std::string_view, std::string_view>;

constexpr std::array<Replacement, 6> odd_spaces{
    {{"\u00A0", " "}, {"\u2009", " "}, {"\u202F", " "}, {"\u3000", " "}, {"\u200B", ""}, {"\uFEFF", ""}}};
constexpr std::array<Replacement, 13> odd_marks{{{"\u2018", "'"},
                                                 {"\u2019", "'"},
                                                 {"\u2032", "'"},
                                                 {"\u00B4", "'"},
                                                 {"\u02B9", "'"},
                                                 {"\u02BC", "'"},
                                                 {"\u201C", "\""},
                                                 {"\u201D", "\""},
                                                 {"\u2010", "-"},
                                                 {"\u2011", "-"},
                                                 {"\u2013", "-"},
                                                 {"\u2014", "-"},
                                                 {"\u2212", "-"}}};

template <std::size_t Count>
std::string replace_all(std::string_view text, const std::array<Replacement, Count>& replacements) {
    if (std::ranges::none_of(text, [](char c) { return (c & 0x80) != 0; })) return std::string(text);
    std::string result;
    while (!text.empty()) {
        const auto found = std::ranges::find_if(
            replacements, [&](const Replacement& entry) { return text.starts_with(entry.first); });
        result += found != replacements.end() ? found->second : text.substr(0, 1);
        text.remove_prefix(found != replacements.end() ? found->first.size() : 1);
    }
    return result;
}

Oligo fault(std::string cause) {
    return {{}, std::move(cause)};
}

/// The pattern letter for a byte, or 0.
constexpr char pattern_letter(char c) {
    const BaseSet set = to_upper(c) == 'I' ? any_base : base_set(c);
    return set == not_a_base || set == gap ? '\0' : letter_of(set);
}

std::string_view strip(std::string_view text, std::string_view unwanted) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(unwanted)));
    return text.substr(0, text.find_last_not_of(unwanted) + 1);
}

/// Takes off 5' and 3', and dyes that are joined on with a hyphen.
std::string_view strip_ends(std::string_view text) {
    text = strip(text, " \t\r\n\"'");
    if (is_one_of(text.substr(0, 2), {"5'", "5`", "5\"", "5-"})) text = strip(text.substr(2), " -");
    if (text.ends_with('`')) text.remove_suffix(1);
    if (text.ends_with('3') && !text.ends_with("Cy3") && !text.ends_with("BHQ3")) {
        text = strip(text.substr(0, text.size() - 1), " -");
    }
    for (const bool front : {true, false}) {
        // Some dyes have a hyphen of their own, so the longest name is tried first.
        for (std::size_t size = std::min<std::size_t>(12, text.size() / 2 + 2); size >= 3; --size) {
            if (size >= text.size() || text[front ? size : text.size() - size - 1] != '-') continue;
            if (!is_known_label(text.substr(front ? 0 : text.size() - size, size))) continue;
            text = text.substr(front ? size + 1 : 0, text.size() - size - 1);
            break;
        }
    }
    return text;
}

/// Suppliers write RNA as rArCrG and 2'-O-methyl bases as mAmCmG. Alone, r and m are IUPAC letters.
bool has_sugar_prefixes(std::string_view text) {
    std::size_t pairs = 0;
    for (std::size_t i = 0; i + 1 < text.size() && pairs < 2; ++i) {
        if (text[i] == '*' || text[i] == ' ') continue;
        const bool is_pair =
            (text[i] == 'r' || text[i] == 'm') && std::string_view("ACGTUN").find(text[i + 1]) < 6;
        pairs = is_pair ? pairs + 1 : 0;
        if (is_pair) ++i;
    }
    return pairs >= 2;
}

Oligo read_decorated(std::string_view text) {
    if (trim(text).starts_with("3'")) return fault("it is written 3' to 5'; write it 5' to 3'");
    text = strip_ends(text);
    const bool skip_prefixes = has_sugar_prefixes(text);
    Oligo oligo;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (is_space(c) || c == '*' || c == '+' || c == '-' || (skip_prefixes && (c == 'r' || c == 'm')))
            continue;
        if (const char letter = pattern_letter(c)) {
            oligo.letters += letter;
            continue;
        }
        const std::size_t bracket = std::string_view("/[({").find(c);
        if (bracket == std::string_view::npos)
            return fault(in_quotes({&c, 1}) + " is not a nucleotide letter");
        const std::size_t close = text.find("/])}"[bracket], at + 1);
        if (close == std::string_view::npos) return fault(in_quotes({&c, 1}) + " is never closed");
        const std::string_view code = text.substr(at + 1, close - at - 1);
        const bool at_end = oligo.letters.empty() || strip(text.substr(close + 1), " -*").empty();
        const auto bases = c == '/' ? supplier_code_bases(code) : bracket_bases(code, at_end);
        if (!bases)
            return fault(
                concat("the modification ", in_quotes(text.substr(at, close + 1 - at)), " is unknown"));
        oligo.letters += *bases;
        at = close;
    }
    return oligo.is_valid() ? oligo : fault("it has no bases");
}

Oligo read_peptide(std::string_view text) {
    Oligo peptide;
    for (const char c : text) {
        if (is_space(c)) continue;
        if (c != '*' && (!is_letter(c) || to_upper(c) == 'O' || to_upper(c) == 'U')) {
            return fault(in_quotes({&c, 1}) + " is not the letter of an amino acid with a codon");
        }
        peptide.letters += to_upper(c);
    }
    return peptide.is_valid() ? peptide : fault("it has no amino acids");
}

constexpr bool is_plain_base(char c) {
    return c == 'A' || c == 'C' || c == 'G' || c == 'T';
}

/// Nearly every oligo of a large file is so. Counting has no branch to mispredict.
bool is_all_plain(std::string_view text) {
    return !text.empty() &&
           static_cast<std::size_t>(std::ranges::count_if(text, is_plain_base)) == text.size();
}

}  // namespace

Oligo read_oligo(std::string_view text, Alphabet alphabet) {
    if (is_all_plain(text)) return {std::string(text), {}};
    return alphabet == Alphabet::amino_acids ? read_peptide(text) : read_decorated(plain_punctuation(text));
}

bool resembles_oligo(std::string_view text, Alphabet alphabet) {
    if (is_all_plain(text)) return true;
    const Oligo oligo = read_oligo(text, alphabet);
    if (alphabet == Alphabet::amino_acids) return oligo.is_valid() && text == to_upper(text);
    const auto common = [](std::string_view letters) {
        return static_cast<std::size_t>(std::ranges::count_if(letters, is_common_base));
    };
    if (oligo.is_valid()) {
        // Many a word is made of IUPAC letters, such as "Standard", but seldom in capitals.
        const std::size_t tenths = text == to_upper(text) ? 5 : 7;
        return 10 * common(oligo.letters) >= tenths * oligo.letters.size() || oligo.letters.size() >= 12;
    }
    if (common(text) >= 4 && 10 * common(text) >= 7 * text.size()) return true;
    // A run of bases among decorations that are not understood.
    const std::size_t enough = text.find_first_of("/[") != std::string_view::npos ? 3 : 6;
    std::size_t run = 0;
    return std::ranges::any_of(text,
                               [&](char c) { return (run = is_plain_base(c) ? run + 1 : 0) >= enough; });
}

std::string clean_name(std::string_view text) {
    const std::string spaced = replace_all(text, odd_spaces);
    std::string name;
    for (const char c : trim(spaced)) {
        if (static_cast<unsigned char>(c) > ' ') {
            name += c;
        } else if (!name.ends_with(' ')) {
            name += ' ';
        }
    }
    std::ranges::replace(name, ' ', '_');
    return name;
}

std::string plain_punctuation(std::string_view text) {
    return replace_all(replace_all(text, odd_spaces), odd_marks);
}

}  // namespace nucscan
