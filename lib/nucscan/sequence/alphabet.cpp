#include "nucscan/sequence/alphabet.hpp"

#include <algorithm>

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

std::vector<BaseSet> sets_of(std::string_view letters) {
    std::vector<BaseSet> sets(letters.size());
    std::ranges::transform(letters, sets.begin(), base_set);
    return sets;
}

bool is_palindrome(std::string_view letters) {
    return std::equal(letters.begin(), letters.end(), letters.rbegin(),
                      [](char a, char b) { return base_set(a) == complement(base_set(b)); });
}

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
