#include "nucscan/io/block_reader.hpp"

#include <algorithm>
#include <cstring>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/encoding.hpp"
#include "nucscan/io/alignment_source.hpp"

namespace nucscan {
namespace {

/// Room before a block's bytes for the line that the previous block left unfinished.
constexpr std::size_t headroom = 4096;

/// Damaged compression often shows first as nonsense text, and is then the cause to report.
DetectedFormat detect_text_format(PeekableSource& input, const std::string& file) {
    try {
        return detect_format(input, file);
    } catch (const FileError&) {
        input.throw_if_failed();
        throw;
    }
}

}  // namespace

void Block::reserve(std::size_t size) {
    size += simd::text_padding;
    if (size <= capacity_) return;
    // Unlike a vector, this leaves the pages untouched until a file is long enough to fill them.
    std::unique_ptr<char, void (*)(void*)> larger(
        static_cast<char*>(std::aligned_alloc(64, (size + 63) / 64 * 64)), std::free);
    if (!larger) throw std::bad_alloc();
    if (end_ > begin_) std::memcpy(larger.get() + begin_, buffer_.get() + begin_, end_ - begin_);
    buffer_ = std::move(larger);
    capacity_ = size;
}

void Block::prepend(std::string_view text) {
    if (text.size() > begin_) {
        const std::size_t size = end_ - begin_;
        reserve(text.size() + size);
        std::memmove(buffer_.get() + text.size(), buffer_.get() + begin_, size);
        begin_ = text.size();
        end_ = begin_ + size;
    }
    begin_ -= text.size();
    text.copy(buffer_.get() + begin_, text.size());
    std::memset(buffer_.get() + end_, 0, simd::text_padding);
}

void Block::decode() {
    if (!deferred_) return;
    try {
        reserve(end_ + deferred_->size());
        deferred_->decode({buffer_.get() + end_, deferred_->size()});
        end_ += deferred_->size();
    } catch (const DataError&) {
        read_failure_ = std::current_exception();
    }
    deferred_.reset();
}

void Block::throw_if_unread() const {
    if (read_failure_) std::rethrow_exception(read_failure_);
}

void Block::throw_if_failed() const {
    throw_if_unread();
    if (split_failure_) std::rethrow_exception(split_failure_);
}

BlockReader::BlockReader(const Input& input, const ReadOptions& options, const simd::Kernels& kernels)
    : name_(input.name), block_size_(options.block_size) {
    try {
        PeekablePointer bytes = decompress(input.open(options.progress), options.decompress);
        DetectedFormat detected{SequenceFormat::bam, 1};
        if (bytes->peek(5).starts_with("CRAM") && bytes->peek(5).find_first_of("\1\2\3\4") == 4) {
            detected.format = SequenceFormat::cram;
        } else if (!bytes->peek(4).starts_with("BAM\1")) {
            bytes = normalise_text(std::move(bytes));
            detected = detect_text_format(*bytes, name_);
        }
        format_ = detected.format;
        source_ = std::move(bytes);
        switch (format_) {
            case SequenceFormat::sam:
            case SequenceFormat::bam:
            case SequenceFormat::cram:
                source_ = open_alignments(std::move(source_), name_, options.reference);
                [[fallthrough]];
            case SequenceFormat::fastq:
                splitter_ = make_fastq_splitter(name_, detected.line);
                break;
            case SequenceFormat::flat_file:
                splitter_ = make_flat_file_splitter(name_, detected.line);
                break;
            default:
                splitter_ =
                    make_fasta_splitter(name_, detected.line, kernels,
                                        format_ == SequenceFormat::bare ? name_after_file(name_) : "");
        }
    } catch (const DataError& error) {
        throw FileError(name_, error.what());
    }
}

void BlockReader::fetch(Block& block) {
    block.begin_ = headroom;
    block.end_ = headroom;
    block.last_ = false;
    block.read_failure_ = nullptr;
    block.split_failure_ = nullptr;
    const std::size_t full = headroom + block_size_;
    block.reserve(full);
    try {
        while (block.end_ < full && !block.last_) {
            block.deferred_ = source_->defer(full - block.end_);
            if (block.deferred_) break;
            const std::size_t count = source_->read({block.buffer_.get() + block.end_, full - block.end_});
            block.end_ += count;
            block.last_ = count == 0;
        }
    } catch (const Error&) {
        block.read_failure_ = std::current_exception();
        block.last_ = true;
    }
    if (block.last_) source_.reset();
}

void BlockReader::split(Block& block) {
    Pieces& pieces = block.pieces_;
    pieces.list.clear();
    pieces.made_up.clear();
    pieces.warnings.clear();
    if (failed_) return;

    block.prepend(unsplit_);
    try {
        const std::size_t taken = splitter_->split(block.text(), block.last_ && !block.read_failure_, pieces);
        unsplit_ = block.text().substr(taken);
        block.end_ = block.begin_ + taken;
    } catch (const FileError&) {
        block.split_failure_ = std::current_exception();
    }
    failed_ = block.read_failure_ || block.split_failure_;
    try {
        block.throw_if_unread();
    } catch (const DataError& error) {
        block.read_failure_ = std::make_exception_ptr(FileError(name_, splitter_->line(), error.what()));
    } catch (const Error&) {
        return;  // it names its place already
    }
}

void BlockReader::read(Block& block) {
    fetch(block);
    block.decode();
    split(block);
}

}  // namespace nucscan
