#pragma once

#include <string>

#include "nucscan/match/query_set.hpp"

namespace nucscan {

/// Finds queries in packed bases. It knows nothing of records, strands or circles, and any number of threads
/// may use one at once. It refers to the QuerySet that it was built from.
class Matcher {
public:
    Matcher() = default;
    Matcher(const Matcher&) = delete;
    Matcher& operator=(const Matcher&) = delete;
    virtual ~Matcher() = default;

    /// Adds every hit that starts in `starts`: in any order, and perhaps more than once.
    virtual void find(const PackedBases& text, Range starts, HitList& hits) const = 0;

    /// The engine and its settings, for `--verbose`.
    [[nodiscard]] virtual std::string describe() const = 0;
};

}  // namespace nucscan
