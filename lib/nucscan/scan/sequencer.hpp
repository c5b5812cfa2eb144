#pragma once

#include <exception>
#include <functional>
#include <map>
#include <vector>

#include "nucscan/scan/monitor.hpp"

namespace nucscan {

/// A chunk's place in the scan.
struct Ticket {
    std::size_t input = 0;
    std::uint64_t block = 0;

    auto operator<=>(const Ticket&) const = default;
};

/// Runs the chunks' final steps one at a time and in order, on whichever worker finds them due.
class Sequencer {
public:
    /// Unwinds a worker after another has failed.
    class Stopped : public std::exception {};

    struct Steps {
        std::vector<std::function<void()>> actions;
        std::size_t bytes = 0;
        bool ends_input = false;
    };

    explicit Sequencer(Monitor& monitor) : monitor_(monitor) {}

    /// Waits until all earlier chunks are done, and runs the steps so far.
    void run_now(Ticket ticket, Steps& steps);
    /// Hands in a chunk's remaining steps.
    void finish(Ticket ticket, Steps steps);
    /// Ends all waiting. The first failure is kept.
    void stop(std::exception_ptr failure);

    // For callers that hold the monitor's lock.
    [[nodiscard]] Ticket due() const { return due_; }
    [[nodiscard]] bool is_backed_up() const { return waiting_bytes_ > max_waiting_bytes; }
    [[nodiscard]] const std::exception_ptr& failure() const { return failure_; }

private:
    static constexpr std::size_t max_waiting_bytes = 8 << 20;

    Monitor& monitor_;
    Ticket due_;
    std::map<Ticket, Steps> waiting_;
    std::size_t waiting_bytes_ = 0;
    std::exception_ptr failure_;
};

/// Lets the work on a chunk end in steps that need the input's order, such as writing.
class InOrder {
public:
    InOrder(Sequencer& sequencer, Ticket ticket) : sequencer_(sequencer), ticket_(ticket) {}

    /// `action` runs after those of all earlier chunks, perhaps when this chunk is gone, and never beside
    /// another. `bytes` is the memory that it holds; where that adds up, the call waits for its turn.
    void post(std::function<void()> action, std::size_t bytes = 0);

    /// For the scan itself.
    void finish(bool ends_input);

private:
    Sequencer& sequencer_;
    Ticket ticket_;
    Sequencer::Steps steps_;
};

}  // namespace nucscan
