#if defined(__aarch64__)

#include <arm_neon.h>

#include "nucscan/simd/generic.hpp"

// The generic vectors are NEON registers here. What the compiler cannot find by itself is the pairwise
// addition.

namespace nucscan::simd {
namespace {

struct Neon {
    static std::uint64_t add_bytes(Words a, Words b, Words c, Words d) {
        const auto pairs = [](Words left, Words right) {
            return vpaddq_u8(reinterpret_cast<uint8x16_t>(left), reinterpret_cast<uint8x16_t>(right));
        };
        const uint8x16_t fours = vpaddq_u8(pairs(a, b), pairs(c, d));
        return vgetq_lane_u64(vreinterpretq_u64_u8(vpaddq_u8(fours, fours)), 0);
    }
};

using Shared = Loops<Generic<Neon>>;

}  // namespace

const Kernels neon_kernels = {
    "neon", Shared::pack, Shared::find_mark, Shared::classify, Shared::sieve, Shared::probe_one_by_one,
    0.004,  1.5};

}  // namespace nucscan::simd

#endif
