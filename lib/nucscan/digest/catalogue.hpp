#pragma once

#include <span>

#include "nucscan/digest/enzyme.hpp"

namespace nucscan {

class Catalogue {
public:
    /// From a REBASE file, or the built-in one for an empty path. Throws FileError.
    static Catalogue load(const std::string& path = {});

    /// Those with no known cut too.
    [[nodiscard]] const std::vector<Enzyme>& enzymes() const { return enzymes_; }

    /// Ignores letter case, and trade endings such as -HF. Null if there is none.
    [[nodiscard]] const Enzyme* find(std::string_view name) const;

    /// The enzymes of comma lists of names, the sets `commercial` and `all`, and definitions such as
    /// `Name=G^AATTC`; each once, in the order given. Throws UsageError.
    [[nodiscard]] std::vector<Enzyme> select(std::span<const std::string> lists) const;

    /// The enzymes with these names or sites, or in these sets; all that have a known cut if there are no
    /// words. Throws UsageError.
    [[nodiscard]] std::vector<Enzyme> look_up(std::span<const std::string> words) const;

private:
    explicit Catalogue(std::vector<Enzyme> enzymes) : enzymes_(std::move(enzymes)) {}

    [[nodiscard]] std::vector<Enzyme> named(std::string_view word) const;

    std::vector<Enzyme> enzymes_;
};

/// Of each group of enzymes that cut alike, the best known.
std::vector<Enzyme> one_per_specificity(const std::vector<Enzyme>& enzymes);

}  // namespace nucscan
