#include "nucscan/circle/rotation.hpp"

#include <cstring>

#include "nucscan/match/kmp.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

/// The first place from `from` on, and below its length, where `circle` read on past its end begins with
/// `prefix`.
std::optional<std::size_t> find_in_doubled(std::string_view circle, std::string_view prefix,
                                           std::size_t from) {
    const KmpSearch search(prefix);
    const std::size_t size = circle.size();
    const std::string_view opening = prefix.substr(0, 32);
    std::size_t matched = 0;
    for (std::size_t i = from; i - matched < size; ++i) {
        // With nothing matched, the C library finds the next possible start much faster.
        if (matched == 0 && i + opening.size() < size) {
            const void* const next = memmem(circle.data() + i, size - i, opening.data(), opening.size());
            i = next != nullptr ? static_cast<std::size_t>(static_cast<const char*>(next) - circle.data())
                                : size - opening.size();
        }
        matched = search.advance(matched, circle[i < size ? i : i - size]);
        if (matched == prefix.size())
            return i + 1 - matched < size ? std::optional(i + 1 - matched) : std::nullopt;
    }
    return std::nullopt;
}

std::size_t common_prefix(std::string_view a, std::string_view b) {
    constexpr std::size_t stretch = 256;
    std::size_t length = 0;
    while (length + stretch <= std::min(a.size(), b.size()) &&
           a.substr(length, stretch) == b.substr(length, stretch))
        length += stretch;
    return length + static_cast<std::size_t>(std::ranges::mismatch(a.substr(length), b.substr(length)).in1 -
                                             (a.begin() + length));
}

/// Eight letters as a number with their order.
std::uint64_t eight_at(std::string_view letters, std::size_t position) {
    std::uint64_t word = 0;
    std::memcpy(&word, letters.data() + position, sizeof word);
    return __builtin_bswap64(word);
}

}  // namespace

std::string normalised(std::string letters) {
    for (char& c : letters) {
        const char upper = to_upper(c);
        c = upper == 'U' ? 'T' : upper == 'X' ? 'N' : upper == '.' ? '-' : upper;
    }
    return letters;
}

std::string rotated_left(std::string_view letters, std::size_t offset) {
    std::string result;
    result.reserve(letters.size());
    result.append(letters.substr(offset)).append(letters.substr(0, offset));
    return result;
}

std::string oriented(std::string_view letters, Orientation orientation) {
    if (!orientation.reverse) return rotated_left(letters, orientation.offset);
    return reverse_complement(rotated_left(letters, letters.size() - orientation.offset));
}

std::optional<std::size_t> find_rotation(std::string_view circle, std::string_view wanted) {
    if (circle.size() != wanted.size()) return std::nullopt;
    if (circle.empty()) return 0;
    // KMP seeks a prefix, which is at least doubled whenever it has led to a false start. That keeps the
    // bound, and spares the failure table of a whole chromosome.
    std::size_t length = 64;
    for (std::size_t from = 0;;) {
        const std::optional<std::size_t> start = find_in_doubled(circle, wanted.substr(0, length), from);
        if (!start) return std::nullopt;
        std::size_t agreed = common_prefix(circle.substr(*start), wanted);
        if (agreed == circle.size() - *start) agreed += common_prefix(circle, wanted.substr(agreed));
        if (agreed == wanted.size()) return start;
        length = 2 * agreed;
        from = *start + 1;
    }
}

std::size_t least_rotation(std::string_view circle) {
    // Two candidates race. If they agree for k letters and one then loses, so do the k starts after it.
    const std::size_t size = circle.size();
    const auto at = [&](std::size_t i) { return circle[i < size ? i : i - size]; };
    std::size_t best = 0;
    for (std::size_t rival = 1; rival < size;) {
        if (rival + 8 <= size) {
            const std::uint64_t bar = eight_at(circle, best);
            while (rival + 8 < size && eight_at(circle, rival) > bar) ++rival;
        }
        std::size_t agreed = 0;
        while (agreed < size && at(best + agreed) == at(rival + agreed)) ++agreed;
        if (agreed == size) break;
        if (at(best + agreed) < at(rival + agreed)) {
            rival += agreed + 1;
        } else {
            best = std::max(best + agreed + 1, rival);
            rival = best + 1;
        }
    }
    return best;
}

CanonicalForm canonical_form(std::string_view letters, bool circular) {
    const auto form_of = [circular](std::string_view strand, bool reverse) {
        const std::size_t offset = circular ? least_rotation(strand) : 0;
        return CanonicalForm{{reverse, offset}, rotated_left(strand, offset)};
    };
    CanonicalForm reverse = form_of(reverse_complement(letters), true);
    CanonicalForm forward = form_of(letters, false);
    return std::move(reverse.letters < forward.letters ? reverse : forward);
}

std::size_t longest_border(std::string_view letters) {
    return letters.empty() ? 0 : strong_failure_table(letters).back();
}

}  // namespace nucscan
