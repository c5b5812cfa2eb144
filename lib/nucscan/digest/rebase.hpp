#pragma once

#include "nucscan/digest/enzyme.hpp"

namespace nucscan {

/// Reads REBASE's allenz, withrefm, emboss_e or bairoch format, or the table of the built-in catalogue.
/// Methylases are left out. Throws FileError.
std::vector<Enzyme> parse_rebase(std::string_view text, const std::string& file);

}  // namespace nucscan
