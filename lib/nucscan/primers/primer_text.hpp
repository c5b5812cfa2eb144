#pragma once

#include <string>

namespace nucscan {

/// The text of a primer file. One that is past a limit is refused as soon as that shows, and until it is
/// known not to be, it waits on disk, so the refusal does not need the memory that the limit is there to
/// save. Throws FileError.
std::string read_primer_text(const std::string& path);

}  // namespace nucscan
