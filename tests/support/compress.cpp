#include "support/compress.hpp"

#include <bzlib.h>
#include <htslib/bgzf.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>

namespace nucscan::test {
namespace {

std::string bgzf_block(std::string_view text) {
    std::string block(BGZF_MAX_BLOCK_SIZE, '\0');
    std::size_t size = block.size();
    bgzf_compress(block.data(), &size, text.data(), text.size(), -1);
    return block.substr(0, size);
}

}  // namespace

std::string compress(std::string_view format, std::string_view text, std::size_t block_size) {
    if (format == "bgzf") {
        std::string blocks;
        for (std::size_t i = 0; i < text.size(); i += block_size)
            blocks += bgzf_block(text.substr(i, block_size));
        return blocks + bgzf_block({});
    }
    std::string input(text);
    std::string output(2 * text.size() + 1000, '\0');
    auto* const from = reinterpret_cast<unsigned char*>(input.data());
    auto* const to = reinterpret_cast<unsigned char*>(output.data());
    std::size_t size = 0;
    if (format == "gzip") {
        z_stream stream{};
        deflateInit2(&stream, 6, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
        stream.next_in = from;
        stream.avail_in = static_cast<unsigned>(input.size());
        stream.next_out = to;
        stream.avail_out = static_cast<unsigned>(output.size());
        deflate(&stream, Z_FINISH);
        size = stream.total_out;
        deflateEnd(&stream);
    } else if (format == "xz") {
        lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, nullptr, from, input.size(), to, &size, output.size());
    } else if (format == "bzip2") {
        auto length = static_cast<unsigned>(output.size());
        BZ2_bzBuffToBuffCompress(output.data(), &length, input.data(), static_cast<unsigned>(input.size()), 1,
                                 0, 0);
        size = length;
    } else {
        size = ZSTD_compress(to, output.size(), from, input.size(), 1);
    }
    return output.substr(0, size);
}

}  // namespace nucscan::test
