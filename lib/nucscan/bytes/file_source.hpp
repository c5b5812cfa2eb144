#pragma once

#include <functional>

#include "nucscan/bytes/source.hpp"

namespace nucscan {

/// Told how many more bytes of a file have been read. May be called from any thread.
using Progress = std::function<void(std::uint64_t)>;

/// Opens a local file, or standard input for "-". Throws FileError.
SourcePointer open_file(const std::string& path, Progress progress = {});

/// The name of an input in messages.
std::string display_name(const std::string& path);

}  // namespace nucscan
