#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "nucscan/errors.hpp"

namespace nucscan {

/// What is wrong with a stream of bytes. Whoever knows the file and the line turns it into a FileError.
class DataError : public Error {
public:
    using Error::Error;
};

/// Bytes that are not decoded yet, so that any thread can do it.
class DeferredBytes {
public:
    DeferredBytes() = default;
    DeferredBytes(const DeferredBytes&) = delete;
    DeferredBytes& operator=(const DeferredBytes&) = delete;
    virtual ~DeferredBytes() = default;

    [[nodiscard]] virtual std::size_t size() const = 0;
    /// `target` has `size()` bytes. Throws DataError.
    virtual void decode(std::span<char> target) const = 0;
};

/// A stream of bytes that is read once, front to back.
class Source {
public:
    Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    /// Fills the start of `target`, which is not empty, and returns how much. 0 is the end. Throws DataError.
    virtual std::size_t read(std::span<char> target) = 0;

    /// Takes about `wanted` bytes without decoding them, if that can be done at this point; else null.
    virtual std::unique_ptr<DeferredBytes> defer(std::size_t /*wanted*/) { return nullptr; }
};

using SourcePointer = std::unique_ptr<Source>;

/// A source whose next bytes can be looked at before they are taken.
class PeekableSource final : public Source {
public:
    explicit PeekableSource(SourcePointer source) : source_(std::move(source)) {}

    /// At least `count` bytes, unless the source ends or fails first. A failure is kept until the bytes
    /// before it have been taken.
    std::string_view peek(std::size_t count);
    /// Like `peek(1)`, but reads generously, and throws when nothing is left before a failure.
    std::string_view next_input();
    /// Takes bytes that have been peeked at.
    void skip(std::size_t count) { begin_ += count; }
    void throw_if_failed() const;

    std::size_t read(std::span<char> target) override;
    std::unique_ptr<DeferredBytes> defer(std::size_t wanted) override;

private:
    SourcePointer source_;
    std::string buffer_;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    bool ended_ = false;
    std::exception_ptr failure_;
};

using PeekablePointer = std::unique_ptr<PeekableSource>;

/// The bytes of `text`, which must outlive the source.
SourcePointer open_memory(std::string_view text);

}  // namespace nucscan
