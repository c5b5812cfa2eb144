#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// How much text `auto` plans for, if it is not told.
constexpr double typical_bases = 5e7;

/// The values of `--algorithm`, `auto` first.
std::vector<std::string> algorithm_names();

/// A matcher for all of `queries`. Throws UsageError for an unknown name.
std::unique_ptr<Matcher> make_matcher(std::string_view algorithm, const QuerySet& queries,
                                      const simd::Kernels& kernels, double expected_bases = typical_bases);

}  // namespace nucscan
