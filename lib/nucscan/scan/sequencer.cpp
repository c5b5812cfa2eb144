#include "nucscan/scan/sequencer.hpp"

#include <utility>

namespace nucscan {

void Sequencer::run_now(Ticket ticket, Steps& steps) {
    {
        auto lock = monitor_.lock();
        monitor_.wait(lock, [&] { return due_ == ticket || failure_; });
        if (failure_) throw Stopped();
    }
    for (const auto& action : std::exchange(steps, {}).actions) action();
}

void Sequencer::finish(Ticket ticket, Steps steps) {
    // Even steps that hold nothing must not pile up without end.
    steps.bytes += 1024;
    auto lock = monitor_.lock();
    waiting_bytes_ += steps.bytes;
    waiting_.emplace(ticket, std::move(steps));
    // Steps leave the map while they run, and `due_` moves on after, so no other worker finds any due.
    while (!failure_ && !waiting_.empty() && waiting_.begin()->first == due_) {
        Steps next = std::move(waiting_.extract(waiting_.begin()).mapped());
        lock.unlock();
        for (const auto& action : std::exchange(next.actions, {})) action();
        lock = monitor_.lock();
        waiting_bytes_ -= next.bytes;
        due_ = next.ends_input ? Ticket{due_.input + 1, 0} : Ticket{due_.input, due_.block + 1};
        monitor_.notify(lock);
        lock = monitor_.lock();
    }
}

void Sequencer::stop(std::exception_ptr failure) {
    auto lock = monitor_.lock();
    if (!failure_) failure_ = std::move(failure);
    monitor_.notify(lock);
}

void InOrder::post(std::function<void()> action, std::size_t bytes) {
    constexpr std::size_t max_chunk_bytes = 2 << 20;
    steps_.actions.push_back(std::move(action));
    steps_.bytes += bytes;
    if (steps_.bytes > max_chunk_bytes) sequencer_.run_now(ticket_, steps_);
}

void InOrder::finish(bool ends_input) {
    steps_.ends_input = ends_input;
    sequencer_.finish(ticket_, std::move(steps_));
}

}  // namespace nucscan
