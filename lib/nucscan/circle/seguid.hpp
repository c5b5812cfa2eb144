#pragma once

#include <string>
#include <string_view>

namespace nucscan {

/// The double-stranded SEGUID v2 of normalised letters: "cdseguid=..." or "ldseguid=...".
std::string seguid(std::string_view letters, bool circular);

}  // namespace nucscan
