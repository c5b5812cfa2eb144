#include "nucscan/circle/overlap.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "nucscan/circle/aligner.hpp"
#include "nucscan/circle/rotation.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

/// So much of the start is compared in placing an overlap.
constexpr std::size_t opening = 300;
/// An overlap is sought this far on either side of a guess.
constexpr std::size_t slack = 30;

/// Places where the start may occur again, to the nearest multiple of the slack.
std::set<std::size_t> guesses(std::string_view letters) {
    constexpr std::size_t k = 12;
    constexpr std::size_t max_guesses = 2000;
    std::set<std::size_t> found;
    std::unordered_map<std::uint32_t, std::size_t> first_places;
    std::vector<bool> may_be_early(1 << 16);
    std::uint32_t kmer = 0;
    for (std::size_t end = 1; end <= letters.size() && found.size() < max_guesses; ++end) {
        kmer = (kmer << 2 | code_of(base_set(letters[end - 1]) | 8)) & 0xFFFFFF;
        if (end < k || (end > opening && !may_be_early[kmer >> 8])) continue;
        if (const auto first = first_places.find(kmer); first != first_places.end()) {
            found.insert((end - first->second + slack / 2) / slack * slack);
        } else if (end <= opening) {
            first_places.emplace(kmer, end);
            may_be_early[kmer >> 8] = true;
        }
    }
    // A short overlap with a few edits need not have a whole k-mer.
    for (std::size_t length = 0; length < std::min(opening, letters.size()); length += slack)
        found.insert(letters.size() - length);
    return found;
}

/// Near `guess`, the place from which the text agrees best with the start, if it agrees at all. A base more
/// counts for it and an edit three times against it, so nothing is added that only the budget would allow.
std::optional<std::size_t> settle(std::string_view letters, std::size_t guess, std::size_t min_length) {
    const std::size_t end = std::min(letters.size(), guess + opening);
    std::optional<std::size_t> best;
    std::size_t best_score = 0;
    for (std::size_t start = std::max(guess, slack + 1) - slack;
         start <= guess + slack && start + min_length <= letters.size(); ++start) {
        const std::size_t length = end - start;
        const auto edits = distance_to_prefix(letters.substr(start, length), letters, length / 3);
        // Next to the start itself, anything agrees but for as many edits as it is shifted.
        if (edits && *edits < start && length - 3 * *edits > best_score) {
            best_score = length - 3 * *edits;
            best = start;
        }
    }
    return best;
}

/// A repeat element at the start agrees with its other copies, but only a true overlap goes on to the end.
bool ends_agree(std::string_view letters, std::size_t length, std::size_t budget) {
    constexpr std::size_t closing = 1000;
    if (length < 20 * closing) return true;
    const std::size_t begin = length - std::min(length, closing + budget);
    const std::string_view window =
        letters.substr(begin, std::min(closing + 2 * budget, letters.size() - closing / 2 - begin));
    return !best_starts(letters.substr(letters.size() - closing), window, closing / 3).empty();
}

}  // namespace

std::optional<Overlap> find_overlap(std::string_view letters, std::size_t min_length, double min_identity) {
    const std::size_t border = longest_border(letters);
    if (min_identity < 1) {
        for (const std::size_t guess : guesses(letters)) {
            const std::optional<std::size_t> start = settle(letters, guess, std::max(min_length, border + 1));
            if (!start) continue;
            // Where the best place lies at the edge, the true one may be just past it.
            const std::size_t length =
                letters.size() - settle(letters, *start, std::max(min_length, border)).value_or(*start);
            const std::size_t budget =
                std::min(edit_budget(length, min_identity), letters.size() - length - 1);
            if (length <= border || !ends_agree(letters, length, budget)) continue;
            if (const auto edits =
                    distance_to_prefix(letters.substr(letters.size() - length), letters, budget)) {
                return Overlap{length, *edits};
            }
        }
    }
    return border >= min_length ? std::optional(Overlap{border, 0}) : std::nullopt;
}

}  // namespace nucscan
