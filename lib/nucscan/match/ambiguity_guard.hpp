#pragma once

#include <memory>
#include <span>

#include "nucscan/match/matcher.hpp"

namespace nucscan {

/// Completes a matcher that reads only 2-bit codes. Under Ambiguity::possible it can miss windows that hold
/// an ambiguous letter, so those are searched again with bit planes. Under the strict rule it is returned as
/// it is.
std::unique_ptr<Matcher> guard_ambiguity(std::unique_ptr<Matcher> matcher, const QuerySet& queries,
                                         std::span<const QueryId> ids, const simd::Kernels& kernels);

}  // namespace nucscan
