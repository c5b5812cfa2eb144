#include "nucscan/filter/mate_stream.hpp"

namespace nucscan {

MateStream::MateStream(const Input& input, const PatternSet& patterns, const ScanOptions& options)
    : thread_([this, &input, &patterns, &options] {
          std::exception_ptr failure;
          try {
              mark_records({&input, 1}, patterns, options, std::nullopt,
                           [this](MarkedRecords records) { push(std::move(records)); });
          } catch (...) {
              failure = std::current_exception();
          }
          auto lock = monitor_.lock();
          failure_ = failure;
          ended_ = true;
          monitor_.notify(lock);
      }) {}

MateStream::~MateStream() {
    auto lock = monitor_.lock();
    abandoned_ = true;
    monitor_.notify(lock);
}

void MateStream::push(MarkedRecords records) {
    auto lock = monitor_.lock();
    monitor_.wait(lock, [&] { return queue_.size() < 8 || abandoned_; });
    if (abandoned_) throw Sequencer::Stopped();
    queue_.push_back(std::move(records));
    monitor_.notify(lock);
}

std::optional<MateStream::Part> MateStream::next() {
    while (taken_ == current_.parts.size()) {
        auto lock = monitor_.lock();
        monitor_.wait(lock, [&] { return !queue_.empty() || ended_; });
        if (queue_.empty() && failure_) std::rethrow_exception(failure_);
        if (queue_.empty()) return std::nullopt;
        current_ = std::move(queue_.front());
        queue_.pop_front();
        taken_ = 0;
        monitor_.notify(lock);
    }
    const std::size_t part = taken_++;
    return Part{current_.id_of(part), current_.text_of(part), current_.parts[part].has_hit,
                current_.parts[part].last};
}

}  // namespace nucscan
