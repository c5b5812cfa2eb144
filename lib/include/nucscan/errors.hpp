#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace nucscan {

/// The base of everything that the library throws on purpose.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The request itself is wrong, whatever the files hold.
class UsageError : public Error {
public:
    using Error::Error;
};

/// A file is damaged, or cannot be read or written. The message is `FILE:LINE: cause` or `FILE: cause`.
class FileError : public Error {
public:
    FileError(const std::string& file, const std::string& cause) : Error(file + ": " + cause) {}
    FileError(const std::string& file, std::uint64_t line, const std::string& cause)
        : FileError(file + ":" + std::to_string(line), cause) {}
};

}  // namespace nucscan
