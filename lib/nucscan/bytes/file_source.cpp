#include "nucscan/bytes/file_source.hpp"

#include <fcntl.h>
#include <htslib/hfile.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "nucscan/base/text.hpp"

namespace nucscan {
namespace {

class FileSource final : public Source {
public:
    FileSource(const std::string& path, Progress progress) : progress_(std::move(progress)) {
        // Not hopen, which would take some names for URLs.
        const int descriptor =
            path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
        if (descriptor < 0) {
            const std::string cause = system_message(errno);
            const bool is_url = path.find("://") != std::string::npos;
            throw FileError(display_name(path),
                            concat("cannot open: ", cause, is_url ? " (only local files are read)" : ""));
        }
        struct stat status {};
        const bool is_folder = fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);
#ifdef F_SETPIPE_SZ
        // A larger pipe means fewer switches between its writer and us. Failing to get one does no harm.
        if (S_ISFIFO(status.st_mode)) fcntl(descriptor, F_SETPIPE_SZ, 1 << 20);
#endif
        if (!is_folder) file_.reset(hdopen(descriptor, "r"));
        if (!file_) {
            const std::string cause =
                is_folder ? "is a folder (directory), not a file" : system_message(errno);
            close(descriptor);
            throw FileError(display_name(path), cause);
        }
    }

    std::size_t read(std::span<char> target) override {
        const ssize_t count = hread(file_.get(), target.data(), target.size());
        if (count < 0) throw DataError("cannot read: " + system_message(herrno(file_.get())));
        if (progress_) progress_(static_cast<std::uint64_t>(count));
        return static_cast<std::size_t>(count);
    }

private:
    std::unique_ptr<hFILE, void (*)(hFILE*)> file_{nullptr, hclose_abruptly};
    Progress progress_;
};

}  // namespace

SourcePointer open_file(const std::string& path, Progress progress) {
    return std::make_unique<FileSource>(path, std::move(progress));
}

std::string display_name(const std::string& path) {
    return path == "-" ? "stdin" : path;
}

}  // namespace nucscan
