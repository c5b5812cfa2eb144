#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace nucscan {

/// A mutex with a condition. Workers hand over every few dozen microseconds, which is about what it takes to
/// wake a sleeping thread, so a waiter first watches for a short while.
class Monitor {
public:
    using Lock = std::unique_lock<std::mutex>;

    [[nodiscard]] Lock lock();

    template <typename Condition>
    void wait(Lock& lock, Condition condition) {
        while (!condition()) wait_for_change(lock);
    }

    /// Releases the lock, and has the waiters look again.
    void notify(Lock& lock);

private:
    static void acquire(Lock& lock);
    void wait_for_change(Lock& lock);

    std::mutex mutex_;
    std::condition_variable changed_;
    std::atomic<unsigned> changes_ = 0;
    unsigned watchers_ = 0;
};

}  // namespace nucscan
