#pragma once

#include <array>
#include <functional>

#include "nucscan/match/exact_pieces.hpp"
#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// Aho-Corasick as a dense automaton over 2-bit codes: many strings at once, in O(text + strings + hits).
class AhoCorasick {
public:
    /// Receives the index of a string, and where it starts.
    using Report = std::function<void(std::size_t, std::size_t)>;

    /// The strings hold one code to a byte. They may contain or equal each other, but none may be empty.
    explicit AhoCorasick(std::span<const std::string_view> strings);

    /// Reports every occurrence, in no particular order. Returns the number of transitions and links
    /// followed.
    std::size_t search(std::string_view codes, const Report& report) const;

    [[nodiscard]] std::size_t state_count() const { return next_.size(); }

private:
    static constexpr std::uint32_t none = 0xFFFFFFFF;
    /// Set in a transition to a state where some string ends, directly or through output links.
    static constexpr std::uint32_t accepting = 0x80000000;

    void add_failure_transitions();
    template <std::size_t Streams>
    std::size_t search_interleaved(std::string_view codes, const Report& report) const;
    [[nodiscard]] std::size_t report_all(std::uint32_t state, std::size_t end, const Report& report) const;

    std::vector<std::array<std::uint32_t, 4>> next_;
    // By state: the first string that ends there, and the nearest state on its failure chain that has one.
    std::vector<std::uint32_t> first_string_;
    std::vector<std::uint32_t> output_link_;
    // By string: the next equal one, and its length.
    std::vector<std::uint32_t> equal_string_;
    std::vector<std::uint32_t> lengths_;
    std::size_t longest_ = 0;
};

class AhoCorasickMatcher final : public Matcher {
public:
    static constexpr std::size_t max_spellings = 64;

    AhoCorasickMatcher(const QuerySet& queries, std::span<const QueryId> ids);

    void find(const PackedBases& text, Range starts, HitList& hits) const override;
    [[nodiscard]] std::string describe() const override;

private:
    const QuerySet& queries_;
    std::size_t longest_;
    std::vector<ExactPiece> pieces_;
    AhoCorasick automaton_;
};

}  // namespace nucscan
