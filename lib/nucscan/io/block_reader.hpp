#pragma once

#include "nucscan/io/format_detection.hpp"
#include "nucscan/io/input.hpp"
#include "nucscan/io/splitter.hpp"

namespace nucscan {

/// A stretch of a sequence file. Reusing one keeps its memory in the cache.
class Block {
public:
    /// Does the decompression that `BlockReader::fetch` left.
    void decode();

    /// Followed by `simd::text_padding` readable bytes.
    [[nodiscard]] std::string_view text() const { return {buffer_.get() + begin_, end_ - begin_}; }
    [[nodiscard]] const Pieces& pieces() const { return pieces_; }
    [[nodiscard]] bool is_last() const { return last_; }

    /// Throws if the block could not be read or decompressed. Its text then means nothing.
    void throw_if_unread() const;
    /// Throws also if its structure is wrong. Its pieces are those before the fault.
    void throw_if_failed() const;

private:
    friend class BlockReader;

    void reserve(std::size_t size);
    void prepend(std::string_view text);

    std::unique_ptr<char, void (*)(void*)> buffer_{nullptr, std::free};
    std::size_t capacity_ = 0;
    std::size_t begin_ = 0;
    std::size_t end_ = 0;
    std::unique_ptr<DeferredBytes> deferred_;  // they follow `end_`
    Pieces pieces_;
    bool last_ = false;
    std::exception_ptr read_failure_;
    std::exception_ptr split_failure_;
};

/// Reads a sequence file of any format in blocks. Each block goes through `fetch`, `Block::decode` and
/// `split`. Blocks must pass `fetch` and `split` one at a time and in order, but the steps may overlap on
/// different threads. Faults travel in the block, so that the first in the file is the one reported.
class BlockReader {
public:
    /// Throws FileError if the input cannot be opened, or holds no sequences.
    BlockReader(const Input& input, const ReadOptions& options, const simd::Kernels& kernels);

    [[nodiscard]] SequenceFormat format() const { return format_; }

    /// Not to be called after the last block.
    void fetch(Block& block);
    void split(Block& block);

    /// All three steps.
    void read(Block& block);

private:
    std::string name_;
    std::size_t block_size_;
    SourcePointer source_;
    SequenceFormat format_ = SequenceFormat::empty;
    SplitterPointer splitter_;
    std::string unsplit_;  // the end of the previous block
    bool failed_ = false;
};

}  // namespace nucscan
