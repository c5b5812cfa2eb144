#include "nucscan/simd/dispatch.hpp"

#include <cstdlib>
#include <string>

#include "nucscan/base/text.hpp"
#include "nucscan/errors.hpp"

namespace nucscan::simd {

std::vector<const Kernels*> supported_kernels() {
    std::vector<const Kernels*> result;
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2")) {
        if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512bw")) {
            result.push_back(&avx512_kernels);
        }
        result.push_back(&avx2_kernels);
    }
#elif defined(__aarch64__)
    result.push_back(&neon_kernels);
#endif
    result.push_back(&portable_kernels);
    return result;
}

const Kernels& default_kernels() {
    const auto supported = supported_kernels();
    const char* const forced = std::getenv("NUCSCAN_SIMD");
    if (forced == nullptr || *forced == '\0') return *supported.front();
    std::vector<std::string> names;
    for (const Kernels* kernels : supported) {
        if (to_lower(forced) == kernels->name) return *kernels;
        names.emplace_back(kernels->name);
    }
    throw UsageError(
        concat("NUCSCAN_SIMD is ", in_quotes(forced), ", but this processor offers ", join(names, ", ")));
}

}  // namespace nucscan::simd
