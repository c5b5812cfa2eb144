#include "nucscan/base/suggest.hpp"

#include <algorithm>

#include "nucscan/base/text.hpp"

namespace nucscan {
namespace {

/// Enzyme names end in Roman numerals, which people type as 1, l or 2.
std::string fold(std::string_view word) {
    std::string folded;
    for (const char c : to_lower(word)) {
        const std::size_t numeral = std::string_view("l12345").find(c);
        folded += numeral < 6 ? split("i i ii iii iv v", ' ')[numeral] : std::string_view(&c, 1);
    }
    return folded;
}

/// Edit distance, with a swap of neighbours as one edit.
std::size_t distance(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> table(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            std::size_t& best = table[i][j] = i + j;
            if (i == 0 || j == 0) continue;
            best = std::min({table[i - 1][j] + 1, table[i][j - 1] + 1,
                             table[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = std::min(best, table[i - 2][j - 2] + 1);
        }
    }
    return table.back().back();
}

}  // namespace

std::string did_you_mean(std::string_view word, const std::vector<std::string>& known) {
    const std::string typed = fold(word.substr(0, 64));
    std::size_t nearest = typed.size() < 5 ? 1 : 2;
    std::vector<std::string> suggestions;
    for (const std::string& candidate : known) {
        const std::string folded = fold(candidate);
        const bool is_start = typed.size() >= 4 && folded.starts_with(typed);
        const std::size_t edits = std::min(distance(typed, folded), is_start ? 2 : folded.size() + 3);
        if (edits < nearest) suggestions.clear();
        nearest = std::min(nearest, edits);
        if (edits == nearest && suggestions.size() < 4) suggestions.push_back(candidate);
    }
    return suggestions.empty() ? "" : concat("; did you mean ", join(suggestions, " or "), '?');
}

}  // namespace nucscan
