#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

constexpr std::array<char, 256> complement_table(char partner_of_a) {
    std::array<char, 256> table{};
    for (std::size_t byte = 0; byte < table.size(); ++byte) {
        const char letter = static_cast<char>(byte);
        const BaseSet set = base_set(letter);
        if (set == not_a_base || complement(set) == set) {
            table[byte] = letter;
            continue;
        }
        const char partner = to_upper(letter) == 'A' ? partner_of_a : letter_of(complement(set));
        table[byte] = letter == to_upper(letter) ? partner : to_lower(partner);
    }
    return table;
}

constexpr auto dna_complements = complement_table('T');
constexpr auto rna_complements = complement_table('U');

}  // namespace

std::string reverse_complement(std::string_view letters) {
    const auto has = [letters](char letter) {
        return letters.find(letter) != std::string_view::npos ||
               letters.find(to_lower(letter)) != std::string_view::npos;
    };
    const auto& table = !has('T') && has('U') ? rna_complements : dna_complements;
    std::string result(letters.size(), '\0');
    auto target = result.rbegin();
    for (const char letter : letters) *target++ = table[static_cast<unsigned char>(letter)];
    return result;
}

}  // namespace nucscan
