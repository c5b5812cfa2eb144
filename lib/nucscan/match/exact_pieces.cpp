#include "nucscan/match/exact_pieces.hpp"

#include <algorithm>

namespace nucscan {
namespace {

/// The stretch of `section` that is least likely to match by chance, among those with few enough spellings.
Range best_stretch(const std::vector<BaseSet>& letters, Range section, std::size_t max_spellings) {
    // Tenths of a bit of information, by the number of bases that a letter allows.
    constexpr std::array<std::size_t, 5> information{0, 20, 10, 4, 0};
    Range best{section.begin, section.begin + 1};
    std::size_t best_total = 0;
    std::size_t total = 0;
    std::size_t spellings = 1;
    for (std::size_t begin = section.begin, end = begin; end < section.end;) {
        spellings *= size_of(letters[end]);
        total += information[size_of(letters[end++])];
        for (; begin < end && (spellings > max_spellings || letters[begin] == any_base); ++begin) {
            spellings /= size_of(letters[begin]);
            total -= information[size_of(letters[begin])];
        }
        if (total > best_total) {
            best_total = total;
            best = {begin, end};
        }
    }
    return best;
}

std::vector<std::string> spell(std::span<const BaseSet> letters) {
    std::vector<std::string> spellings(1);
    for (const BaseSet letter : letters) {
        const std::size_t count = spellings.size();
        for (std::size_t i = 0; i < count; ++i) {
            for_each_bit(letter & (letter - 1U), [&](std::size_t code) {
                spellings.push_back(spellings[i] + static_cast<char>(code));
            });
            spellings[i] += static_cast<char>(code_of(letter));
        }
    }
    return spellings;
}

}  // namespace

std::vector<ExactPiece> exact_pieces(const QuerySet& queries, std::span<const QueryId> ids,
                                     std::size_t max_spellings) {
    const std::size_t sections = queries.rules().max_errors + 1;
    std::vector<ExactPiece> pieces;
    for (const QueryId query : ids) {
        const std::size_t length = queries.length(query);
        const std::vector<BaseSet> letters = queries.letters(query, length);
        for (std::size_t i = 0; i < sections; ++i) {
            const Range section{i * length / sections, (i + 1) * length / sections};
            const Range stretch = best_stretch(letters, section, max_spellings);
            for (std::string& codes : spell(std::span(letters).subspan(stretch.begin, stretch.size()))) {
                pieces.push_back({query, static_cast<std::uint32_t>(stretch.begin), std::move(codes)});
            }
        }
    }
    return pieces;
}

PieceText::PieceText(const QuerySet& queries, std::size_t longest, const PackedBases& text, Range starts,
                     HitList& hits)
    : queries_(queries), text_(text), starts_(starts), hits_(hits) {
    const Range range{starts.begin, std::min(text.size(), starts.end + longest)};
    codes_ = text.codes(range);
    ambiguous_ = text.other_stretches(range);
}

void PieceText::confirm(const ExactPiece& piece, std::size_t position) const {
    if (position < piece.offset || position - piece.offset >= starts_.size()) return;
    const std::size_t start = starts_.begin + position - piece.offset;
    const std::size_t length = queries_.length(piece.query);
    if (piece.codes.size() == length) {
        // Verifying a whole long query again would cost the matcher its linear bound.
        const auto next = std::ranges::upper_bound(ambiguous_, start, {}, &Range::end);
        if (next == ambiguous_.end() || next->begin >= start + length) {
            hits_.add(start, length, piece.query, 0);
            return;
        }
        const MatchRules& rules = queries_.rules();
        if (queries_.is_plain(piece.query) && rules.max_errors == 0 && rules.ambiguity == Ambiguity::strict)
            return;
    }
    queries_.verify(piece.query, text_, start, hits_);
}

}  // namespace nucscan
