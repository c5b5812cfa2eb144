#include "process.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <csignal>
#include <cstdint>
#include <cstdlib>

namespace nucscan::app {
namespace {

// A handler can use nothing that is allocated or locked. No command has more than two outputs.
std::array<std::array<char, PATH_MAX>, 2> paths;
std::atomic<std::size_t> path_count = 0;

void remove_files_and_end(int signal) {
    for (std::size_t i = 0; i < path_count; ++i) unlink(paths[i].data());
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void set_up_signals() {
    // A closed pipe and a file size limit become errors of `write`.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        // A signal that the caller ignores, as nohup does, stays ignored.
        if (std::signal(signal, remove_files_and_end) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

/// A closed standard descriptor would be given to the next file opened. Opened the wrong way, it stays an
/// error.
void reserve_standard_descriptors() {
    for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(descriptor, F_GETFD) < 0)
            open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

/// Page faults are much of a short run, above all in virtual machines. So freed memory is kept for the next
/// chunk, and the heap asks for huge pages. Only address space is set aside here, and not where that is
/// limited.
void set_up_heap() {
#if defined(M_TOP_PAD) && defined(MADV_HUGEPAGE)
    constexpr int reserve = 256 << 20;
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
    char* const begin = static_cast<char*>(sbrk(0));
    mallopt(M_TOP_PAD, reserve);
    void* volatile forces_growth = std::malloc(1 << 20);
    mallopt(M_TOP_PAD, 1 << 20);
    madvise(begin, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - begin), MADV_HUGEPAGE);
    std::free(forces_growth);
#endif
}

}  // namespace

void set_up_process() {
    set_up_signals();
    reserve_standard_descriptors();
    set_up_heap();
}

void remove_on_signal(const std::string& path) {
    if (path.empty() || path_count == paths.size()) return;
    path.copy(paths[path_count].data(), PATH_MAX - 1);
    ++path_count;
}

}  // namespace nucscan::app
