#include "nucscan/match/seed_layout.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

namespace nucscan {
namespace {

constexpr double impossible = std::numeric_limits<double>::infinity();
/// Beyond this, a window has too many spellings to be of use.
constexpr unsigned max_window_errors = 3;

Range least_degenerate(std::span<const BaseSet> letters, Range section, std::size_t length) {
    if (section.size() <= length) return section;
    std::size_t bases = 0;
    for (std::size_t i = 0; i < length; ++i) bases += size_of(letters[section.begin + i]);
    std::size_t best = section.begin;
    std::size_t fewest = bases;
    for (std::size_t begin = best + 1; begin + length <= section.end && fewest > length; ++begin) {
        bases = bases + size_of(letters[begin + length - 1]) - size_of(letters[begin - 1]);
        if (bases < fewest) {
            fewest = bases;
            best = begin;
        }
    }
    return {best, best + length};
}

double count_seeds(std::span<const BaseSet> letters, const SeedWindow& window, SeedShape shape) {
    if (window.letters.size() < shape.stride || window.errors > max_window_errors) return impossible;
    double total = 0;
    for (std::size_t begin = window.letters.begin; begin < window.letters.begin + shape.stride; ++begin) {
        std::array<double, max_window_errors + 1> ways{1};  // by number of errors
        for (std::size_t i = begin; i < begin + shape.length; ++i) {
            const double right = i < window.letters.end ? size_of(letters[i]) : 4;
            for (std::size_t k = window.errors; k > 0; --k)
                ways[k] = ways[k] * right + ways[k - 1] * (4 - right);
            ways[0] *= right;
        }
        total = std::accumulate(ways.begin(), ways.end(), total);
    }
    return total;
}

SeedLayout lay_out_sections(std::span<const BaseSet> letters, const MatchRules& rules, SeedShape shape,
                            std::size_t sections) {
    const std::size_t allowance = rules.max_errors + 1 - sections;
    // The first sections allow one error more, and get two more letters to make up for it.
    const std::size_t lenient = allowance % sections;
    const std::size_t bonus = letters.size() >= 2 * lenient + sections ? 2 : 0;
    const auto border = [&](std::size_t i) {
        return i * (letters.size() - bonus * lenient) / sections + bonus * std::min(i, lenient);
    };
    SeedLayout layout{{}, 0};
    for (std::size_t i = 0; i < sections; ++i) {
        layout.windows.push_back({least_degenerate(letters, {border(i), border(i + 1)}, shape.span()),
                                  static_cast<unsigned>(allowance / sections + (i < lenient ? 1 : 0))});
        layout.seeds += count_seeds(letters, layout.windows.back(), shape);
    }
    return layout;
}

/// Lists every spelling of one seed that is within the window's allowance.
class Speller {
public:
    Speller(const QuerySet& queries, QueryId query, Range letters, unsigned length, std::vector<Seed>& seeds)
        : query_(query), offset_(static_cast<std::uint32_t>(letters.begin)), length_(length), seeds_(seeds) {
        const Range clamped = queries.clamped(query);
        for (std::size_t i = 0; i < length; ++i) {
            const std::size_t position = letters.begin + i;
            letters_[i] = position < letters.end ? queries.letter(query, position) : any_base;
            if (size_of(letters_[i]) == 1) {
                plain_ |= 1U << i;
                plain_key_ |= key_bits(code_of(letters_[i])) << i;
            }
            fixed_[i] = position >= clamped.begin && position < clamped.end;
        }
    }

    void spell(unsigned done, std::uint32_t key, unsigned errors_left) {
        if (errors_left == 0) {
            // Up to the next degenerate letter there is no choice.
            const auto run = static_cast<unsigned>(std::countr_one(plain_ >> done));
            key |= plain_key_ & (((1U << run) - 1) << done) * 0x10001;
            done += run;
        }
        if (done == length_) {
            seeds_.push_back({key, query_, offset_});
            return;
        }
        for (unsigned code = 0; code < 4; ++code) {
            const std::uint32_t longer = key | key_bits(code) << done;
            if ((letters_[done] & set_of_code(code)) != 0) {
                spell(done + 1, longer, errors_left);
            } else if (errors_left > 0 && !fixed_[done]) {
                spell(done + 1, longer, errors_left - 1);
            }
        }
    }

private:
    static std::uint32_t key_bits(unsigned code) { return (code & 1) | (code >> 1) << 16; }

    QueryId query_;
    std::uint32_t offset_;
    unsigned length_;
    std::vector<Seed>& seeds_;
    std::array<BaseSet, simd::max_seed_length> letters_{};
    std::array<bool, simd::max_seed_length> fixed_{};
    std::uint32_t plain_ = 0;  // a bit for each letter that is one base
    std::uint32_t plain_key_ = 0;
};

}  // namespace

SeedLayout lay_out_seeds(std::span<const BaseSet> letters, const MatchRules& rules, SeedShape shape) {
    const std::size_t most = rules.max_errors + 1;
    const std::size_t fitting = std::clamp<std::size_t>(letters.size() / shape.span(), 1, most);
    SeedLayout best = lay_out_sections(letters, rules, shape, fitting);
    if (fitting < most) {
        SeedLayout other = lay_out_sections(letters, rules, shape, fitting + 1);
        if (other.seeds < best.seeds) best = std::move(other);
    }
    return best;
}

void add_seeds(const QuerySet& queries, QueryId query, const SeedLayout& layout, SeedShape shape,
               std::vector<Seed>& seeds) {
    for (const SeedWindow& window : layout.windows) {
        for (std::size_t begin = window.letters.begin; begin < window.letters.begin + shape.stride; ++begin) {
            const std::size_t end = begin + shape.length;
            if (window.errors > 0 || !queries.is_plain(query) ||
                end > std::min(window.letters.end, word_bits)) {
                Speller(queries, query, {begin, window.letters.end}, shape.length, seeds)
                    .spell(0, 0, window.errors);
                continue;
            }
            // Large sets are nearly all of this kind: one spelling, which the query's words already hold.
            const auto& [a, c, g, t] = queries.allowed(query, 0);
            const Word mask = low_bits(shape.length);
            const Word key = ((c | t) >> begin & mask) | ((g | t) >> begin & mask) << 16;
            seeds.push_back({static_cast<std::uint32_t>(key), query, static_cast<std::uint32_t>(begin)});
        }
    }
}

}  // namespace nucscan
