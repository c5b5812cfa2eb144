#pragma once

#include <memory>
#include <mutex>

#include "nucscan/match/matcher.hpp"
#include "nucscan/match/seed_index.hpp"

namespace nucscan {

/// For panels: verifies only where a seed occurs.
///
/// On repeats, exact queries can share seeds with nearly every position of the text. Where verifying then
/// costs more than a linear matcher would, that matcher takes over: KMP for a few long queries, else
/// Aho-Corasick.
class SeedMatcher final : public Matcher {
public:
    SeedMatcher(const QuerySet& queries, std::vector<QueryId> ids, SeedIndex index);

    void find(const PackedBases& text, Range starts, HitList& hits) const override;
    [[nodiscard]] std::string describe() const override;

    /// Whether any search has needed the linear matcher. Not to be called during a search.
    [[nodiscard]] bool has_flooded() const { return linear_ != nullptr; }

private:
    enum class Fallback : std::uint8_t { none, kmp, aho_corasick };

    [[nodiscard]] const Matcher& linear_matcher() const;

    const QuerySet& queries_;
    std::vector<QueryId> ids_;
    SeedIndex index_;
    std::size_t total_length_ = 0;
    Fallback fallback_ = Fallback::none;
    mutable std::once_flag linear_built_;
    mutable std::unique_ptr<Matcher> linear_;
};

}  // namespace nucscan
