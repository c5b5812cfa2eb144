#include "nucscan/bytes/output.hpp"

#include <fcntl.h>
#include <htslib/bgzf.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <utility>

#include "nucscan/base/text.hpp"
#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

namespace fs = std::filesystem;

/// Follows symbolic links, dangling ones too, so that the file they lead to is replaced and not the link.
fs::path follow_links(fs::path path) {
    std::error_code error;
    for (int depth = 0; depth < 40 && fs::is_symlink(path, error); ++depth) {
        path = path.parent_path() / fs::read_symlink(path, error);
    }
    return path;
}

/// The open descriptor that a path names, or -1.
int named_descriptor(std::string_view path) {
    if (path == "-" || path == "/dev/stdout") return STDOUT_FILENO;
    if (path == "/dev/stderr") return STDERR_FILENO;
    for (const std::string_view prefix : {"/dev/fd/", "/proc/self/fd/"}) {
        if (path.starts_with(prefix))
            return static_cast<int>(parse_integer(path.substr(prefix.size())).value_or(-1));
    }
    return -1;
}

}  // namespace

OutputFile::OutputFile(const std::string& path)
    : name_(path == "-" ? "stdout" : path),
      compressed_(to_lower(path).ends_with(".gz") || to_lower(path).ends_with(".bgz")) {
    struct stat status {};
    const bool exists = stat(path.c_str(), &status) == 0;
    if (const int inherited = named_descriptor(path); inherited >= 0) {
        descriptor_ = fcntl(inherited, F_DUPFD_CLOEXEC, 3);
    } else if (exists && !S_ISREG(status.st_mode)) {
        descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    } else if (exists ? access(path.c_str(), W_OK) == 0 : errno == ENOENT && !path.empty()) {
        target_ = follow_links(path);
        open_beside_target();
        if (exists) fchmod(descriptor_, status.st_mode & 0777);
    }
    if (descriptor_ < 0) fail("cannot create");
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::open_beside_target() {
#ifdef O_TMPFILE
    // Naming such a file later needs /proc.
    if (access("/proc/self/fd", X_OK) == 0) {
        descriptor_ =
            open((fs::path(target_).parent_path() / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    }
#endif
    if (descriptor_ < 0) create_temporary(false);
}

void OutputFile::create_temporary(bool link_descriptor) {
    for (int attempt = 0; attempt < 10000; ++attempt) {
        const std::string path =
            fs::path(target_).parent_path() / concat(".nucscan-", getpid(), '-', attempt, ".part");
        const int result = link_descriptor
                               ? linkat(AT_FDCWD, concat("/proc/self/fd/", descriptor_).c_str(), AT_FDCWD,
                                        path.c_str(), AT_SYMLINK_FOLLOW)
                               : open(path.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666);
        if (result >= 0) {
            if (!link_descriptor) descriptor_ = result;
            temporary_ = path;
            return;
        }
        if (errno != EEXIST) break;
    }
    fail("cannot create");
}

void OutputFile::fail(const char* action) const {
    const int code = errno;
    throw FileError(name_, concat(action, ": ", system_message(code)));
}

void OutputFile::write_bytes(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
        if (count >= 0) {
            bytes.remove_prefix(static_cast<std::size_t>(count));
        } else if (errno == EPIPE) {
            throw OutputClosed();
        } else if (errno == EAGAIN) {
            pollfd ready{descriptor_, POLLOUT, 0};
            poll(&ready, 1, -1);
        } else if (errno != EINTR) {
            fail("cannot write");
        }
    }
}

void OutputFile::write_block(std::string_view text) {
    if (!compressed_) {
        write_bytes(text);
        return;
    }
    std::array<char, BGZF_MAX_BLOCK_SIZE> block;
    std::size_t size = block.size();
    if (bgzf_compress(block.data(), &size, text.data(), text.size(), -1) != 0) {
        throw FileError(name_, "cannot compress");
    }
    write_bytes({block.data(), size});
}

void OutputFile::write(std::string_view text) {
    // BGZF blocks are always filled, so that the bytes do not depend on how the text arrives.
    constexpr std::size_t capacity = BGZF_BLOCK_SIZE;
    while (buffer_.size() + text.size() >= capacity) {
        const std::size_t count = buffer_.empty() && !compressed_ ? text.size() : capacity - buffer_.size();
        write_block(buffer_.empty() ? text.substr(0, count) : buffer_.append(text.substr(0, count)));
        buffer_.clear();
        text.remove_prefix(count);
    }
    buffer_ += text;
}

void OutputFile::finish() {
    if (std::exchange(finished_, true)) return;
    if (!buffer_.empty()) write_block(buffer_);
    if (compressed_) write_block({});
}

void OutputFile::commit() {
    finish();
    if (!target_.empty() && temporary_.empty()) create_temporary(true);
    // Network file systems report a full disk only here.
    if (close(std::exchange(descriptor_, -1)) != 0) fail("cannot write");
    if (!target_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail("cannot replace");
    temporary_.clear();
}

bool is_same_file(const std::string& output, const std::string& other) {
    struct stat first {};
    struct stat second {};
    if ((output == "-" ? fstat(STDOUT_FILENO, &first) : stat(output.c_str(), &first)) != 0) {
        if (access(other.c_str(), F_OK) == 0) return false;
        std::error_code error;
        return fs::weakly_canonical(fs::absolute(output, error), error) ==
               fs::weakly_canonical(fs::absolute(other, error), error);
    }
    return S_ISREG(first.st_mode) &&
           (other == "-" ? fstat(STDIN_FILENO, &second) : stat(other.c_str(), &second)) == 0 &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

}  // namespace nucscan
