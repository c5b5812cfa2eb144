#include "nucscan/bytes/decompress.hpp"

#include <algorithm>
#include <array>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/decoder.hpp"

namespace nucscan {
namespace {

using namespace std::string_view_literals;

enum class Compression : std::uint8_t { none, gzip, xz, bzip2, zstd };

constexpr std::size_t bgzf_header_size = 18;
constexpr std::size_t bgzf_max_size = 1 << 16;

std::string_view name_of(Compression compression) {
    constexpr std::array names{"plain"sv, "gzip"sv, "xz"sv, "bzip2"sv, "zstd"sv};
    return names[static_cast<std::size_t>(compression)];
}

/// A file that ends inside the magic number counts as compressed, and so as truncated.
Compression detect_compression(std::string_view head) {
    const auto begins = [head](std::string_view magic) {
        return head.starts_with(magic) || (!head.empty() && magic.starts_with(head));
    };
    if (begins("\x1F\x8B")) return Compression::gzip;
    if (begins("\xFD\x37\x7A\x58\x5A\0"sv)) return Compression::xz;
    if (head.starts_with("BZh") || head == "BZ") return Compression::bzip2;
    const bool skippable_frame =
        head.size() > 3 && (head[0] & 0xF0) == 0x50 && head.substr(1, 3) == "\x2A\x4D\x18";
    return begins("\x28\xB5\x2F\xFD") || skippable_frame ? Compression::zstd : Compression::none;
}

std::size_t little_endian(std::string_view bytes) {
    std::size_t value = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        value |= std::size_t{static_cast<unsigned char>(bytes[i])} << 8 * i;
    return value;
}

/// The size of the BGZF block that `head` begins with, or 0 if it is none.
std::size_t bgzf_block_size(std::string_view head) {
    const bool is_bgzf = head.size() >= bgzf_header_size && head.starts_with("\x1F\x8B\x08\x04") &&
                         head.substr(10, 6) == "\x06\0BC\x02\0"sv;
    return is_bgzf ? little_endian(head.substr(16, 2)) + 1 : 0;
}

/// BGZF blocks state both their sizes, so they can be taken in order and inflated by any thread.
class BgzfBlocks final : public DeferredBytes {
public:
    explicit BgzfBlocks(bool fast) : fast_(fast) {}

    void add(std::string_view block, std::size_t inflated_size) {
        blocks_ += block;
        size_ += inflated_size;
    }

    [[nodiscard]] std::size_t size() const override { return size_; }

    void decode(std::span<char> target) const override {
        const DecoderPointer decoder = make_gzip_decoder(fast_);
        for (std::string_view rest = blocks_; !rest.empty();) {
            std::string_view block = rest.substr(0, bgzf_block_size(rest));
            rest.remove_prefix(block.size());
            decoder->start();
            if (!decoder->decode(block, target) || !block.empty()) throw DataError("corrupt BGZF data");
        }
    }

private:
    bool fast_;
    std::string blocks_;
    std::size_t size_ = 0;
};

/// A stream of one or more compressed members.
class CompressedSource final : public Source {
public:
    CompressedSource(PeekablePointer input, Compression compression, const DecompressOptions& options)
        : input_(std::move(input)),
          compression_(compression),
          options_(options),
          decoder_(compression == Compression::gzip    ? make_gzip_decoder(options.fast_inflate)
                   : compression == Compression::xz    ? make_xz_decoder()
                   : compression == Compression::bzip2 ? make_bzip2_decoder()
                                                       : make_zstd_decoder()) {}

    std::size_t read(std::span<char> target) override {
        std::span<char> output = target;
        while (output.size() == target.size()) {
            if (!in_member_ && !start_member()) return 0;
            const std::string_view offered = input_->next_input();
            std::string_view input = offered;
            in_member_ = !decoder_->decode(input, output);
            input_->skip(offered.size() - input.size());
            if (in_member_ && input.size() == offered.size() && output.size() == target.size()) {
                throw DataError(
                    concat("truncated ", name_of(compression_), " data: the file ends too early"));
            }
        }
        lacks_end_block_ = in_bgzf_block_;
        return target.size() - output.size();
    }

    std::unique_ptr<DeferredBytes> defer(std::size_t wanted) override {
        if (in_member_ || !in_bgzf_block_) return nullptr;
        auto blocks = std::make_unique<BgzfBlocks>(options_.fast_inflate);
        while (blocks->size() < wanted) {
            // Whatever is not a whole block with data is left to `read`, which knows how to judge it.
            const std::string_view head = input_->peek(bgzf_max_size);
            const std::size_t size = bgzf_block_size(head);
            if (size <= bgzf_header_size || size > head.size()) break;
            const std::size_t inflated_size = little_endian(head.substr(size - 4, 4));
            if (inflated_size == 0 || inflated_size > bgzf_max_size) break;
            blocks->add(head.substr(0, size), inflated_size);
            input_->skip(size);
            lacks_end_block_ = true;
        }
        return blocks->size() > 0 ? std::move(blocks) : nullptr;
    }

private:
    /// Returns false at a proper end of the stream.
    bool start_member() {
        // Tapes and xz pad with zeros.
        for (std::string_view rest = input_->next_input(); rest.starts_with('\0');
             rest = input_->next_input()) {
            input_->skip(std::min(rest.size(), rest.find_first_not_of('\0')));
        }
        // ISA-L needs a member's whole header in one piece.
        const std::string_view head = input_->peek(bgzf_max_size + 4096);
        if (head.empty()) {
            if (!lacks_end_block_ || !options_.check_bgzf_end) return false;
            throw DataError(
                "the BGZF end block is missing, so the file is probably truncated; if it is an old file "
                "that never had one, read it with --no-eof-check");
        }
        if (detect_compression(head) != compression_) {
            throw DataError(concat("corrupt file: other bytes follow the ", name_of(compression_), " data"));
        }
        in_bgzf_block_ = bgzf_block_size(head) > 0;
        lacks_end_block_ = false;
        decoder_->start();
        return true;
    }

    PeekablePointer input_;
    Compression compression_;
    DecompressOptions options_;
    DecoderPointer decoder_;
    bool in_member_ = false;
    bool in_bgzf_block_ = false;    // the latest member is one
    bool lacks_end_block_ = false;  // and it holds data
};

}  // namespace

PeekablePointer decompress(SourcePointer source, const DecompressOptions& options) {
    constexpr int max_layers = 3;
    auto input = std::make_unique<PeekableSource>(std::move(source));
    for (int layer = 0; layer < max_layers; ++layer) {
        const Compression compression = detect_compression(input->peek(8));
        if (compression == Compression::none) break;
        input = std::make_unique<PeekableSource>(
            std::make_unique<CompressedSource>(std::move(input), compression, options));
    }
    return input;
}

}  // namespace nucscan
