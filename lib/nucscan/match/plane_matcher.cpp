#include "nucscan/match/plane_matcher.hpp"

#include <algorithm>
#include <numeric>

namespace nucscan {
namespace {

constexpr double verify_cost = 12;

struct Selection {
    std::vector<std::size_t> positions;
    double survival = 1;  // the share of random starts that pass
};

/// The least degenerate letters, until one more would cost more than the verifications that it saves.
Selection select_letters(std::span<const BaseSet> letters, unsigned max_errors) {
    constexpr double rare_enough = 2e-5;
    Selection selection;
    std::vector<double> chance(max_errors + 1);  // of each number of mismatches so far
    chance[0] = 1;
    for (unsigned size = 1; size < 4; ++size) {
        const double hit = size / 4.0;
        for (std::size_t i = 0; i < letters.size() && selection.survival > rare_enough; ++i) {
            if (size_of(letters[i]) != size) continue;
            for (std::size_t k = max_errors; k > 0; --k)
                chance[k] = chance[k] * hit + chance[k - 1] * (1 - hit);
            chance[0] *= hit;
            selection.positions.push_back(i);
            selection.survival = std::accumulate(chance.begin(), chance.end(), 0.0);
        }
    }
    return selection;
}

constexpr std::size_t whole_groups(std::size_t words) {
    return (words + simd::word_group - 1) / simd::word_group * simd::word_group;
}

}  // namespace

double PlaneMatcher::cost(std::span<const BaseSet> letters, unsigned max_errors,
                          const simd::Kernels& kernels) {
    const Selection selection = select_letters(letters, max_errors);
    const double step = kernels.sieve_step_cost * (1 + 0.3 * static_cast<double>(std::bit_width(max_errors)));
    return static_cast<double>(selection.positions.size() + 2) * step + selection.survival * verify_cost;
}

PlaneMatcher::PlaneMatcher(const QuerySet& queries, std::span<const QueryId> ids,
                           const simd::Kernels& kernels)
    : queries_(queries), kernels_(kernels) {
    plane_words_ =
        tile_words + whole_groups(words_for(std::min(queries.longest(ids), QuerySet::head_length)) + 1);

    for (const QueryId query : ids) {
        const std::vector<BaseSet> letters = queries.letters(query);
        const std::size_t first_step = steps_.size();
        for (const std::size_t position : select_letters(letters, queries.rules().max_errors).positions) {
            const auto plane = static_cast<std::size_t>(std::ranges::find(plane_letters_, letters[position]) -
                                                        plane_letters_.begin());
            if (plane == plane_letters_.size()) plane_letters_.push_back(letters[position]);
            steps_.push_back({static_cast<std::uint32_t>(plane * plane_words_ + position / word_bits),
                              static_cast<std::uint32_t>(position % word_bits)});
        }
        const auto untested = static_cast<std::size_t>(std::ranges::count(letters, any_base));
        const bool is_complete = queries.rules().max_errors == 0 &&
                                 queries.rules().ambiguity == Ambiguity::strict &&
                                 steps_.size() - first_step + untested == queries.length(query);
        programs_.push_back({query, {first_step, steps_.size()}, is_complete});
    }
}

void PlaneMatcher::make_planes(const PackedBases& text, Range words, Word* planes) const {
    const Ambiguity ambiguity = queries_.rules().ambiguity;
    const Range bases{words.begin * word_bits, words.end * word_bits};
    const auto runs = text.runs(bases);
    for (const BaseSet letter : plane_letters_) {
        const unsigned allowed = letter | (matches(any_base, letter, ambiguity) ? 16U : 0U);
        kernels_.classify(text.planes(words.begin), words.size(), allowed, planes);
        for (const PackedBases::Run& run : runs) {
            fill_bits(planes, std::max<std::size_t>(run.begin, bases.begin) - bases.begin,
                      std::min<std::size_t>(run.end, bases.end) - bases.begin,
                      !matches(run.letter, letter, ambiguity));
        }
        planes += plane_words_;
    }
}

/// Where N may match anything, all starts inside a run of N survive, though none is a hit.
bool PlaneMatcher::is_hopeless(const PackedBases& text, std::size_t word, QueryId query) const {
    if (queries_.rules().ambiguity == Ambiguity::strict) return false;
    const std::size_t end = word + 1 + words_for(queries_.length(query) / 2 + 1);
    if (end * word_bits > text.size()) return false;
    const Word* const other = text.planes().other;
    return std::all_of(other + word, other + end, [](Word bits) { return bits == all_bits; }) &&
           text.runs({word * word_bits, end * word_bits}).empty();
}

inline void PlaneMatcher::confirm(const PackedBases& text, const Program& program, bool is_proven,
                                  std::size_t word, Word starts, HitList& hits) const {
    const std::size_t base = word * word_bits;
    const std::size_t length = queries_.length(program.query);
    if (is_proven && base + word_bits + length <= text.size()) {
        hits.add_exact(base, starts, length, program.query);
    } else {
        for_each_bit(starts,
                     [&](std::size_t bit) { queries_.verify(program.query, text, base + bit, hits); });
    }
}

void PlaneMatcher::find(const PackedBases& text, Range starts, HitList& hits) const {
    std::vector<Word> planes(plane_letters_.size() * plane_words_);
    std::array<Word, tile_words + 1> survivors;
    std::array<std::uint32_t, tile_words + 1> indices;
    const std::size_t end_word = words_for(starts.end);
    for (std::size_t tile = starts.begin / word_bits; tile < end_word; tile += tile_words) {
        const std::size_t words = whole_groups(std::min(tile_words, end_word - tile));
        const std::size_t available = whole_groups(words_for(text.size()) - tile);
        make_planes(text, {tile, tile + std::min(available, words + plane_words_ - tile_words)},
                    planes.data());
        const bool is_plain = text.runs({tile * word_bits, (tile + plane_words_) * word_bits}).empty();
        for (const Program& program : programs_) {
            const simd::Sieve sieve{planes.data(), steps_.data() + program.steps.begin, program.steps.size(),
                                    queries_.rules().max_errors};
            const std::size_t found = kernels_.sieve(sieve, words, survivors.data(), indices.data());
            for (std::size_t i = 0; i < found; ++i) {
                const std::size_t word = tile + indices[i];
                if (word >= end_word || is_hopeless(text, word, program.query)) continue;
                const std::size_t base = word * word_bits;
                const Word wanted =
                    low_bits(starts.end - base) & ~low_bits(starts.begin - std::min(base, starts.begin));
                confirm(text, program, is_plain && program.is_complete, word, survivors[i] & wanted, hits);
            }
        }
    }
}

std::string PlaneMatcher::describe() const {
    return concat("bit planes (", programs_.size(), " queries)");
}

}  // namespace nucscan
