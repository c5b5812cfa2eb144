#pragma once

#include "nucscan/nucscan.hpp"
#include "nucscan/scan/scan.hpp"

namespace nucscan {

/// The inputs refer to `sequences`.
std::vector<Input> inputs_of(const Sequences& sequences);
ScanOptions options_of(const Sequences& sequences);

/// A handler that may be called, whether or not the user gave one.
Warn or_ignore(const Warn& on_warning);

/// Throws FileError at a byte that is no part of a sequence, and drops white space and digits.
std::string checked_bases(std::string_view bases);

}  // namespace nucscan
