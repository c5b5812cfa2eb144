#include "nucscan/scan/monitor.hpp"

#include <chrono>
#include <thread>

namespace nucscan {

void Monitor::acquire(Lock& lock) {
    for (int attempt = 0; attempt < 200; ++attempt) {
        if (lock.try_lock()) return;
    }
    lock.lock();
}

Monitor::Lock Monitor::lock() {
    Lock lock(mutex_, std::defer_lock);
    acquire(lock);
    return lock;
}

void Monitor::notify(Lock& lock) {
    ++changes_;
    lock.unlock();
    changed_.notify_all();
}

void Monitor::wait_for_change(Lock& lock) {
    // One watcher is ready to take over at once. More would only burn time while a slow input is read.
    const auto patience = std::chrono::microseconds(watchers_++ == 0 ? 600 : 30);
    const auto deadline = std::chrono::steady_clock::now() + patience;
    const unsigned seen = changes_;
    lock.unlock();
    while (changes_ == seen && std::chrono::steady_clock::now() < deadline) std::this_thread::yield();
    acquire(lock);
    --watchers_;
    changed_.wait(lock, [&] { return changes_ != seen; });
}

}  // namespace nucscan
