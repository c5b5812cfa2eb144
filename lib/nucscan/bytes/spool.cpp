#include "nucscan/bytes/spool.hpp"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdlib>

#include "nucscan/base/text.hpp"
#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

[[noreturn]] void fail(const std::string& path) {
    const int code = errno;
    throw FileError(
        path, concat("cannot use this temporary file: ", system_message(code), " (TMPDIR sets the folder)"));
}

}  // namespace

void Spool::write(std::string_view text) {
    text_ += text;
    if (text_.size() > memory_limit_) spill();
}

void Spool::spill() {
    if (!file_) {
        const char* const folder = std::getenv("TMPDIR");
        path_ = concat(folder != nullptr && *folder != '\0' ? folder : "/tmp", "/nucscan-XXXXXX");
        const int descriptor = mkstemp(path_.data());
        if (descriptor < 0) fail(path_);
        unlink(path_.c_str());
        file_.reset(fdopen(descriptor, "w+"));
        if (!file_) {
            close(descriptor);
            fail(path_);
        }
    }
    if (std::fwrite(text_.data(), 1, text_.size(), file_.get()) != text_.size()) fail(path_);
    text_.clear();
}

void Spool::drain_into(Sink& sink) {
    if (file_) {
        if (std::fseek(file_.get(), 0, SEEK_SET) != 0) fail(path_);
        std::array<char, 1 << 16> buffer;
        while (const std::size_t count = std::fread(buffer.data(), 1, buffer.size(), file_.get())) {
            sink.write({buffer.data(), count});
        }
        if (std::ferror(file_.get()) != 0) fail(path_);
    }
    sink.write(text_);
    clear();
}

void Spool::clear() {
    file_.reset();
    text_.clear();
}

}  // namespace nucscan
