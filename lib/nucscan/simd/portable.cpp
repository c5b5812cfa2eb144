#include "nucscan/simd/generic.hpp"

namespace nucscan::simd {
namespace {

struct Portable {
    static std::uint64_t add_bytes(Words a, Words b, Words c, Words d) {
        // The multiplication adds all eight bytes up in the top one.
        const auto sums = [](Words words) {
            return words[0] * 0x0101010101010101 >> 56 | words[1] * 0x0101010101010101 >> 56 << 8;
        };
        return sums(a) | sums(b) << 16 | sums(c) << 32 | sums(d) << 48;
    }
};

using Shared = Loops<Generic<Portable>>;

}  // namespace

const Kernels portable_kernels = {
    "portable", Shared::pack, Shared::find_mark, Shared::classify, Shared::sieve, Shared::probe_one_by_one,
    0.004,      1.5};

}  // namespace nucscan::simd
