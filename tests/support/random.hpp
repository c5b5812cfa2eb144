#pragma once

#include <random>
#include <string>
#include <vector>

namespace nucscan::test {

/// Seeded, and the same on every standard library.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    /// Both ends included.
    std::size_t between(std::size_t low, std::size_t high) { return low + engine_() % (high - low + 1); }
    bool one_in(std::size_t chances) { return between(1, chances) == 1; }

    template <typename Value>
    Value pick(const std::vector<Value>& values) {
        return values[between(0, values.size() - 1)];
    }

    std::string letters(std::size_t length, std::string_view alphabet = "ACGT");
    /// Bases, with ambiguous letters, runs of N, gaps or repeats in some.
    std::string genome(std::size_t length);
    /// Bases, with IUPAC letters in some.
    std::string pattern(std::size_t length);
    /// Plain bases that match a pattern, but for up to `mismatches` changes.
    std::string instance(const std::string& pattern, std::size_t mismatches);
    /// Applies substitutions, insertions and deletions.
    std::string edited(std::string bases, std::size_t edits);

private:
    std::mt19937_64 engine_;
};

}  // namespace nucscan::test
