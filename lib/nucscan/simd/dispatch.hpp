#pragma once

#include <vector>

#include "nucscan/simd/kernels.hpp"

namespace nucscan::simd {

/// The kernels that this processor can run, fastest first.
std::vector<const Kernels*> supported_kernels();

/// The kernels named by the environment variable NUCSCAN_SIMD, or else the fastest.
/// Throws UsageError if this processor has none of that name.
const Kernels& default_kernels();

}  // namespace nucscan::simd
