#include "nucscan/match/aho_corasick.hpp"

#include <algorithm>

namespace nucscan {
namespace {

std::vector<std::string_view> codes_of(const std::vector<ExactPiece>& pieces) {
    std::vector<std::string_view> strings;
    strings.reserve(pieces.size());
    for (const ExactPiece& piece : pieces) strings.emplace_back(piece.codes);
    return strings;
}

}  // namespace

AhoCorasick::AhoCorasick(std::span<const std::string_view> strings) : next_(1), first_string_(1, none) {
    // While the trie is built, a transition to the root (state 0) means that there is no edge.
    for (const std::string_view string : strings) {
        std::uint32_t state = 0;
        for (const char byte : string) {
            const auto code = static_cast<unsigned char>(byte);
            if (next_[state][code] == 0) {
                next_[state][code] = static_cast<std::uint32_t>(next_.size());
                next_.emplace_back();
                first_string_.push_back(none);
            }
            state = next_[state][code];
        }
        equal_string_.push_back(first_string_[state]);
        first_string_[state] = static_cast<std::uint32_t>(lengths_.size());
        lengths_.push_back(static_cast<std::uint32_t>(string.size()));
        longest_ = std::max(longest_, string.size());
    }
    add_failure_transitions();
}

void AhoCorasick::add_failure_transitions() {
    // Breadth first, so that the failure state of each node, being shallower, is complete before it is
    // needed.
    std::vector<std::uint32_t> failure(next_.size());
    output_link_.assign(next_.size(), none);
    std::vector<std::uint32_t> queue{0};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const std::uint32_t state = queue[head];
        for (std::size_t code = 0; code < 4; ++code) {
            const std::uint32_t child = next_[state][code];
            const std::uint32_t fallback = state == 0 ? 0 : next_[failure[state]][code];
            if (child == 0) {
                next_[state][code] = fallback;
                continue;
            }
            const std::uint32_t suffix = fallback & ~accepting;
            failure[child] = suffix;
            output_link_[child] = first_string_[suffix] != none ? suffix : output_link_[suffix];
            if (first_string_[child] != none || output_link_[child] != none) next_[state][code] |= accepting;
            queue.push_back(child);
        }
    }
}

std::size_t AhoCorasick::report_all(std::uint32_t state, std::size_t end, const Report& report) const {
    std::size_t links = 0;
    for (; state != none; state = output_link_[state], ++links) {
        for (std::uint32_t string = first_string_[state]; string != none; string = equal_string_[string]) {
            report(string, end - lengths_[string]);
        }
    }
    return links;
}

/// Each step waits for a table look-up, so several stretches of the text are walked side by side. Each stream
/// but the first starts `longest_` codes early, to be in the right state where it takes over.
template <std::size_t Streams>
std::size_t AhoCorasick::search_interleaved(std::string_view codes, const Report& report) const {
    const std::size_t spacing = Streams == 1 ? 0 : (codes.size() - longest_) / Streams;
    const std::size_t shared_steps = Streams == 1 ? 0 : spacing + longest_;
    std::size_t work = codes.size() + (Streams - 1) * longest_;
    const auto* const next = next_.data();
    const auto step = [&](std::uint32_t& state, std::size_t position, bool settled) {
        const std::uint32_t target = next[state][static_cast<unsigned char>(codes[position])];
        state = target & ~accepting;
        if (target != state && settled) work += report_all(state, position + 1, report);
    };
    std::array<std::uint32_t, Streams> states{};
    for (std::size_t i = 0; i < shared_steps; ++i) {
#pragma GCC unroll 8
        for (std::size_t stream = 0; stream < Streams; ++stream) {
            step(states[stream], stream * spacing + i, stream == 0 || i >= longest_);
        }
    }
    for (std::size_t i = (Streams - 1) * spacing + shared_steps; i < codes.size(); ++i)
        step(states.back(), i, true);
    return work;
}

std::size_t AhoCorasick::search(std::string_view codes, const Report& report) const {
    return codes.size() > 16 * longest_ ? search_interleaved<6>(codes, report)
                                        : search_interleaved<1>(codes, report);
}

AhoCorasickMatcher::AhoCorasickMatcher(const QuerySet& queries, std::span<const QueryId> ids)
    : queries_(queries),
      longest_(queries.longest(ids)),
      pieces_(exact_pieces(queries, ids, max_spellings)),
      automaton_(codes_of(pieces_)) {}

void AhoCorasickMatcher::find(const PackedBases& text, Range starts, HitList& hits) const {
    const PieceText window(queries_, longest_, text, starts, hits);
    automaton_.search(window.codes(), [&](std::size_t piece, std::size_t position) {
        window.confirm(pieces_[piece], position);
    });
}

std::string AhoCorasickMatcher::describe() const {
    return concat("aho-corasick (", automaton_.state_count(), " states)");
}

}  // namespace nucscan
