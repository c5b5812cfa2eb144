#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace nucscan {

/// "; did you mean A or B?" with the known words nearest to a mistyped one, or nothing if none is near.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& known);

}  // namespace nucscan
