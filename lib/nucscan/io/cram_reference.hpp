#pragma once

#include <string>

struct htsFile;

namespace nucscan {

/// Gives an open CRAM file its reference, if one is named, and closes each way by which htslib would download
/// one. Throws FileError.
void use_local_reference(htsFile* file, const std::string& reference);

}  // namespace nucscan
