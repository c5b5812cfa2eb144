#include "nucscan/base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <system_error>
#include <thread>
#include <vector>

namespace nucscan {

void run_on_threads(std::size_t threads, const std::function<void()>& work) {
    std::vector<std::jthread> helpers;
    helpers.reserve(threads);
    try {
        while (helpers.size() + 1 < threads) helpers.emplace_back(std::cref(work));
    } catch (const std::exception&) {
        // The threads that could be started do the same work.
    }
    work();
}

void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& task) {
    std::atomic<std::size_t> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    run_on_threads(std::min<std::size_t>(count, threads), [&] {
        try {
            for (std::size_t index = next++; index < count && !failed; index = next++) task(index);
        } catch (...) {
            if (!failed.exchange(true)) failure = std::current_exception();
        }
    });
    if (failure) std::rethrow_exception(failure);
}

}  // namespace nucscan
