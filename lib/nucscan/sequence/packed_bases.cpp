#include "nucscan/sequence/packed_bases.hpp"

#include <algorithm>
#include <cstring>

namespace nucscan {
namespace {

/// Copies bits into a plane that is zero from `at` on.
void copy_bits(const Word* source, Range range, Word* target, std::size_t at) {
    const std::size_t head = std::min(range.size(), (word_bits - at % word_bits) % word_bits);
    target[at / word_bits] |= (bits_at(source, range.begin) & low_bits(head)) << (at % word_bits);
    range.begin += head;
    target += words_for(at);

    const std::size_t whole = range.size() / word_bits;
    const std::size_t shift = range.begin % word_bits;
    const Word* const words = source + range.begin / word_bits;
    if (shift == 0) {
        std::copy_n(words, whole, target);
    } else {
        for (std::size_t i = 0; i < whole; ++i)
            target[i] = words[i] >> shift | words[i + 1] << (word_bits - shift);
    }
    target[whole] = bits_at(words + whole, shift) & low_bits(range.size() % word_bits);
}

/// Moves bit i of the low byte to the bottom of byte i.
constexpr Word spread_byte(Word bits) {
    constexpr Word ones = 0x0101010101010101;
    return ((((bits & 0xFF) * ones) & 0x8040201008040201) + 0x7F * ones) >> 7 & ones;
}

}  // namespace

PackedBases::PackedBases(std::string_view letters) {
    reserve(letters.size());
    for (const char letter : letters) append(base_set(letter));
}

void PackedBases::clear() {
    for (auto* plane : {&low_, &high_, &other_}) std::fill_n(plane->begin(), words_for(size_), 0);
    runs_.clear();
    size_ = 0;
}

void PackedBases::grow(std::size_t bases) {
    const std::size_t words = words_for(bases + bases / 4) + simd::plane_padding;
    for (auto* plane : {&low_, &high_, &other_}) plane->resize(words);
}

void PackedBases::add_run(Range range, BaseSet letter) {
    if (!runs_.empty() && runs_.back().end == range.begin && runs_.back().letter == letter) {
        runs_.back().end = static_cast<std::uint32_t>(range.end);
    } else {
        runs_.push_back(
            {static_cast<std::uint32_t>(range.begin), static_cast<std::uint32_t>(range.end), letter});
    }
}

void PackedBases::append(BaseSet letter, std::size_t count) {
    const std::size_t end = size_ + count;
    reserve(end);
    const unsigned code = letter == gap || letter == any_base ? code_of(base_set('G')) : code_of(letter);
    if ((code & 1) != 0) fill_bits(low_.data(), size_, end, true);
    if ((code & 2) != 0) fill_bits(high_.data(), size_, end, true);
    if (size_of(letter) != 1) {
        fill_bits(other_.data(), size_, end, true);
        if (letter != any_base) add_run({size_, end}, letter);
    }
    size_ = end;
}

void PackedBases::append(const PackedBases& source, Range range) {
    if (range.empty()) return;
    reserve(size_ + range.size());
    copy_bits(source.low_.data(), range, low_.data(), size_);
    copy_bits(source.high_.data(), range, high_.data(), size_);
    copy_bits(source.other_.data(), range, other_.data(), size_);
    for (const Run& run : source.runs(range)) {
        add_run({size_ + std::max<std::size_t>(run.begin, range.begin) - range.begin,
                 size_ + std::min<std::size_t>(run.end, range.end) - range.begin},
                run.letter);
    }
    size_ += range.size();
}

std::size_t PackedBases::append_plain(std::string_view text, const simd::Kernels& kernels) {
    reserve(size_ + text.size());
    simd::PackTarget target{low_.data(), high_.data(), other_.data(), size_};
    const std::size_t taken = kernels.pack(text.data(), text.size(), target);
    size_ = target.size;
    return taken;
}

std::span<const PackedBases::Run> PackedBases::runs(Range range) const {
    const auto first = std::partition_point(runs_.begin(), runs_.end(),
                                            [&](const Run& run) { return run.end <= range.begin; });
    return {first,
            std::partition_point(first, runs_.end(), [&](const Run& run) { return run.begin < range.end; })};
}

BaseSet PackedBases::other_letter(std::size_t position) const {
    const auto found = runs({position, position + 1});
    return found.empty() ? any_base : found.front().letter;
}

BaseWords PackedBases::base_words(std::size_t position) const {
    const Word low = bits_at(low_.data(), position);
    const Word high = bits_at(high_.data(), position);
    const Word other = bits_at(other_.data(), position);
    BaseWords words{(~high & ~low) | other, (~high & low) | other, (high & ~low) | other,
                    (high & low) | other};
    if (other == 0) return words;
    for (const Run& run : runs({position, position + word_bits})) {
        const Word covered =
            low_bits(run.end - position) & ~low_bits(run.begin > position ? run.begin - position : 0);
        for (unsigned base = 0; base < words.size(); ++base) {
            if ((run.letter & set_of_code(base)) == 0) words[base] &= ~covered;
        }
    }
    return words;
}

std::vector<Range> PackedBases::other_stretches(Range range) const {
    const auto next = [&](std::size_t position, Word flip) {
        for (; position < range.end; position += word_bits) {
            const Word bits = bits_at(other_.data(), position) ^ flip;
            if (bits != 0)
                return std::min(range.end, position + static_cast<std::size_t>(std::countr_zero(bits)));
        }
        return range.end;
    };
    std::vector<Range> stretches;
    for (std::size_t begin = next(range.begin, 0); begin < range.end; begin = next(stretches.back().end, 0)) {
        stretches.push_back({begin, next(begin, all_bits)});
    }
    return stretches;
}

std::string PackedBases::codes(Range range) const {
    std::string result(range.size() + sizeof(Word), '\0');
    for (std::size_t i = 0; i < range.size(); i += sizeof(Word)) {
        const Word eight = spread_byte(bits_at(low_.data(), range.begin + i)) |
                           spread_byte(bits_at(high_.data(), range.begin + i)) << 1;
        std::memcpy(result.data() + i, &eight, sizeof eight);
    }
    result.resize(range.size());
    return result;
}

std::string PackedBases::letters(Range range) const {
    std::string result = codes(range);
    for (char& c : result) c = letter_of(set_of_code(static_cast<unsigned char>(c)));
    const auto paint = [&](std::size_t begin, std::size_t end, BaseSet letter) {
        begin = std::max(begin, range.begin);
        std::fill_n(result.data() + (begin - range.begin), std::min(end, range.end) - begin,
                    letter_of(letter));
    };
    for (const Range& stretch : other_stretches(range)) paint(stretch.begin, stretch.end, any_base);
    for (const Run& run : runs(range)) paint(run.begin, run.end, run.letter);
    return result;
}

}  // namespace nucscan
