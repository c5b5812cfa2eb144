#pragma once

#include "nucscan/digest/digest.hpp"

namespace nucscan {

/// The stretch between two cuts of the forward strand. Across the origin, the end passes the record's length.
struct Fragment {
    std::uint64_t start = 0;
    std::uint64_t end = 0;
    std::uint64_t number = 0;  // from 1 in each record
    /// The enzymes that cut at each end, in their given order. None at the end of a linear record.
    std::vector<std::uint32_t> left;
    std::vector<std::uint32_t> right;

    [[nodiscard]] std::uint64_t length() const { return end - start; }
    [[nodiscard]] bool has_mixed_ends() const { return !left.empty() && !right.empty() && left != right; }
};

/// Turns steps that are ordered by cut into fragments.
class Fragmenter {
public:
    /// Passes on the fragments that end in this step. An empty record has none.
    void take(const DigestStep& step, const std::function<void(const Fragment&)>& receive);

private:
    Fragment open_;
};

/// Appends the names at one end of a fragment as a comma list, or ".".
void append_enzyme_names(std::string& text, const std::vector<std::uint32_t>& end,
                         std::span<const Enzyme> enzymes);

}  // namespace nucscan
