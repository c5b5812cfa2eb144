#pragma once

#include <string>
#include <vector>

namespace nucscan {

/// The paths in a text file, one a line. Empty lines and `#` comments are skipped. Throws FileError.
std::vector<std::string> read_file_list(const std::string& path);

}  // namespace nucscan
