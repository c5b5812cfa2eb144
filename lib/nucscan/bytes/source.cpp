#include "nucscan/bytes/source.hpp"

#include <algorithm>
#include <cstring>

namespace nucscan {
namespace {

class MemorySource final : public Source {
public:
    explicit MemorySource(std::string_view text) : text_(text) {}

    std::size_t read(std::span<char> target) override {
        const std::size_t count = text_.copy(target.data(), target.size());
        text_.remove_prefix(count);
        return count;
    }

private:
    std::string_view text_;
};

}  // namespace

SourcePointer open_memory(std::string_view text) {
    return std::make_unique<MemorySource>(text);
}

std::string_view PeekableSource::peek(std::size_t count) {
    if (end_ - begin_ < count && !ended_) {
        std::memmove(buffer_.data(), buffer_.data() + begin_, end_ - begin_);
        end_ -= begin_;
        begin_ = 0;
        // Reading twice as much keeps the moving rare.
        buffer_.resize(std::max(buffer_.size(), 2 * count));
        try {
            while (end_ < count && !ended_) {
                const std::size_t got = source_->read(std::span(buffer_).subspan(end_));
                end_ += got;
                ended_ = got == 0;
            }
        } catch (const Error&) {
            failure_ = std::current_exception();
            ended_ = true;
        }
    }
    return std::string_view(buffer_).substr(begin_, end_ - begin_);
}

std::string_view PeekableSource::next_input() {
    const std::string_view input = peek(begin_ == end_ ? 1 << 16 : 1);
    if (input.empty()) throw_if_failed();
    return input;
}

void PeekableSource::throw_if_failed() const {
    if (failure_) std::rethrow_exception(failure_);
}

std::size_t PeekableSource::read(std::span<char> target) {
    if (begin_ < end_) {
        const std::size_t count = peek(1).copy(target.data(), target.size());
        skip(count);
        return count;
    }
    throw_if_failed();
    return ended_ ? 0 : source_->read(target);
}

std::unique_ptr<DeferredBytes> PeekableSource::defer(std::size_t wanted) {
    return begin_ < end_ || ended_ ? nullptr : source_->defer(wanted);
}

}  // namespace nucscan
