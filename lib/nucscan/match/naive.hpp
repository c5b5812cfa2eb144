#pragma once

#include <algorithm>
#include <functional>
#include <string_view>

#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// The plain definition of exact matching: try every place, and compare from the left.
template <typename Report, typename Equal = std::equal_to<>>
void naive_search(std::string_view pattern, std::string_view text, Report&& report, Equal equal = {}) {
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (std::equal(pattern.begin(), pattern.end(), text.begin() + start, equal)) report(start);
    }
}

/// The plain definition of the matching rules, letter by letter. It shares no code with the verifier.
class NaiveMatcher final : public Matcher {
public:
    explicit NaiveMatcher(const QuerySet& queries) : queries_(queries) {}

    void find(const PackedBases& text, Range starts, HitList& hits) const override;
    [[nodiscard]] std::string describe() const override { return "naive"; }

private:
    const QuerySet& queries_;
};

}  // namespace nucscan
