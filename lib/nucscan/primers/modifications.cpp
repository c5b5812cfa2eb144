#include "nucscan/primers/modifications.hpp"

#include <algorithm>

#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

std::string simplified(std::string_view name) {
    std::string result = to_lower(name);
    std::erase_if(result, [](char c) { return !is_letter(c) && !is_digit(c); });
    return result;
}

std::optional<std::string> modified_base(std::string_view name) {
    const std::string code = simplified(name);
    if (is_one_of(code, {"deoxyi", "di", "inosine", "5nitind", "dsp"})) return "N";
    if (is_one_of(code, {"medc", "5medc", "5mc", "5hydmedc", "ddc", "dc", "2fc", "2moerc"})) return "C";
    if (is_one_of(code,
                  {"deoxyu", "du", "dt", "fluort", "biodt", "ammc6t", "superdt", "5brdu", "2fu", "2moert"})) {
        return "T";
    }
    if (is_one_of(code, {"da", "n6meda", "2amda", "2ampr", "2fa", "2moera"})) return "A";
    if (is_one_of(code, {"dg", "superdg", "8oxodg", "2fg", "2moerg"})) return "G";
    return std::nullopt;
}

}  // namespace

bool is_known_label(std::string_view name) {
    return is_one_of(simplified(name),
                     {"fam",   "6fam",   "56fam",  "hex",  "vic", "joe",  "tet",    "rox",    "ned",
                      "tamra", "cy3",    "cy5",    "cy55", "bhq", "bhq1", "bhq2",   "bhq3",   "bbq",
                      "mgb",   "mgbnfq", "nfq",    "qsy",  "zen", "tao",  "iabkfq", "ibfq",   "biotin",
                      "btn",   "phos",   "dabcyl", "spc3", "sp9", "sp18", "sppc",   "uniamm", "eclipse"});
}

std::optional<std::string> supplier_code_bases(std::string_view code) {
    if (code.empty()) return std::nullopt;
    const bool has_place = code[0] == '5' || code[0] == '3' || to_lower(code[0]) == 'i';
    if (auto base = modified_base(code.substr(has_place ? 1 : 0))) return base;
    if (code[0] == '5' || code[0] == '3' || is_known_label(code) ||
        (has_place && is_known_label(code.substr(1)))) {
        return "";
    }
    return std::nullopt;
}

std::optional<std::string> bracket_bases(std::string_view code, bool at_end) {
    if (is_known_label(code)) return "";
    if (auto base = modified_base(code)) return base;
    const std::string letters = simplified(code);
    if (letters == "i") return "N";
    if (letters.size() == 1 && base_set(letters[0]) != not_a_base)
        return std::string{letter_of(base_set(letters[0]))};
    if (!letters.empty() && letters.find_first_not_of("acgtu") == std::string::npos) {
        BaseSet choice = gap;
        for (const char c : letters) choice |= base_set(c);
        // Papers also put brackets round a tail or a restriction site, which repeats a base.
        if (size_of(choice) == letters.size()) return std::string{letter_of(choice)};
        return std::nullopt;
    }
    return at_end ? std::optional<std::string>("") : std::nullopt;
}

}  // namespace nucscan
