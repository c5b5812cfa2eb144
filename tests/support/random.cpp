#include "support/random.hpp"

#include "support/reference.hpp"

namespace nucscan::test {

std::string Random::letters(std::size_t length, std::string_view alphabet) {
    std::string result(length, ' ');
    for (char& c : result) c = alphabet[between(0, alphabet.size() - 1)];
    return result;
}

std::string Random::genome(std::size_t length) {
    std::string result = letters(length, one_in(6) ? "AT" : "ACGT");
    for (std::size_t oddities = one_in(2) || length == 0 ? 0 : between(1, 6); oddities > 0; --oddities) {
        const std::string unit =
            pick<std::string>({"N", "N", "-", letters(1, "RYSWKMBDHV"), letters(between(1, 3))});
        const std::size_t begin = between(0, length - 1);
        const std::size_t end = std::min(length, begin + (one_in(3) ? between(1, 300) : 1));
        for (std::size_t i = begin; i < end; ++i) result[i] = unit[i % unit.size()];
    }
    return result;
}

std::string Random::pattern(std::size_t length) {
    std::string result = letters(length);
    for (std::size_t count = one_in(2) ? 0 : between(1, 1 + length / 4); count > 0; --count) {
        result[between(0, length - 1)] = letters(1, "RYSWKMBDHVNNN")[0];
    }
    return result;
}

std::string Random::instance(const std::string& pattern, std::size_t mismatches) {
    std::string result;
    for (const char letter : pattern) result += letters(1, bases_of(letter));
    for (; mismatches > 0; --mismatches) result[between(0, result.size() - 1)] = letters(1, "ACGTACGTNR")[0];
    return result;
}

std::string Random::edited(std::string bases, std::size_t edits) {
    for (; edits > 0 && !bases.empty(); --edits) {
        const std::size_t kind = between(0, 2);
        bases.replace(between(0, bases.size() - 1), kind == 0 ? 0 : 1, letters(kind == 1 ? 0 : 1));
    }
    return bases;
}

}  // namespace nucscan::test
