#pragma once

#include <string_view>

namespace nucscan {

/// As X.Y.Z.
std::string_view version();

}  // namespace nucscan
