#pragma once

#include <functional>

namespace nucscan {

/// Runs `work` on so many threads, this one included, or on as many as can be started. It must not throw.
void run_on_threads(std::size_t threads, const std::function<void()>& work);

/// Calls `task` for each number below `count`. After a failure no more are begun, and it is thrown here.
void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& task);

}  // namespace nucscan
