#pragma once

#include <vector>

#include "nucscan/base/text.hpp"
#include "nucscan/primers/primer.hpp"

namespace nucscan {

/// Each side may have several alternative primers.
struct PrimerPair {
    std::string name;
    std::vector<Primer> forward;
    std::vector<Primer> reverse;
    std::vector<Primer> probes{};
};

/// Pairs primers by their names, in the order in which the pairs first appear.
///
/// A primer without a partner gets a warning and is dropped. With `keep_single` it is kept in silence, as a
/// pair with one side. Throws FileError, naming `file`, if nothing is left.
std::vector<PrimerPair> pair_primers(const std::vector<Primer>& primers, bool keep_single,
                                     const std::string& file, const Warn& warn);

}  // namespace nucscan
