#include "nucscan/bytes/decoder.hpp"

#define ZLIB_CONST
#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>
#include <zstd.h>
#ifdef NUCSCAN_HAVE_ISAL
#include <isa-l/igzip_lib.h>
#endif

#include <algorithm>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/source.hpp"

namespace nucscan {
namespace {

[[noreturn]] void throw_corrupt(std::string_view format) {
    throw DataError(concat("corrupt ", format, " data"));
}

/// All of these libraries but zstd describe their buffers with the same four fields.
template <typename Stream, typename Call>
auto with_buffers(Stream& stream, std::string_view& input, std::span<char>& output, Call call) {
    constexpr std::size_t most = 1 << 30;
    stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(input.data()));
    stream.avail_in = static_cast<decltype(stream.avail_in)>(std::min(input.size(), most));
    stream.next_out = reinterpret_cast<decltype(stream.next_out)>(output.data());
    stream.avail_out = static_cast<decltype(stream.avail_out)>(std::min(output.size(), most));
    const auto result = call();
    input.remove_prefix(std::min(input.size(), most) - stream.avail_in);
    output = output.subspan(std::min(output.size(), most) - stream.avail_out);
    return result;
}

class ZlibDecoder final : public Decoder {
public:
    ZlibDecoder() {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    }
    ~ZlibDecoder() override { inflateEnd(&stream_); }

    void start() override { inflateReset(&stream_); }

    bool decode(std::string_view& input, std::span<char>& output) override {
        const int result =
            with_buffers(stream_, input, output, [this] { return inflate(&stream_, Z_NO_FLUSH); });
        if (result == Z_MEM_ERROR) throw std::bad_alloc();
        if (result != Z_OK && result != Z_BUF_ERROR && result != Z_STREAM_END) throw_corrupt("gzip");
        return result == Z_STREAM_END;
    }

private:
    z_stream stream_{};
};

#ifdef NUCSCAN_HAVE_ISAL
class IsalDecoder final : public Decoder {
public:
    IsalDecoder() { isal_inflate_init(&state_); }

    void start() override {
        isal_inflate_reset(&state_);
        state_.crc_flag = ISAL_GZIP;
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        const int result = with_buffers(state_, input, output, [this] { return isal_inflate(&state_); });
        if (result != ISAL_DECOMP_OK) throw_corrupt("gzip");
        return state_.block_state == ISAL_BLOCK_FINISH;
    }

private:
    inflate_state state_;
};
#endif

class XzDecoder final : public Decoder {
public:
    ~XzDecoder() override { lzma_end(&stream_); }

    void start() override {
        if (lzma_stream_decoder(&stream_, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        const lzma_ret result =
            with_buffers(stream_, input, output, [this] { return lzma_code(&stream_, LZMA_RUN); });
        if (result == LZMA_MEM_ERROR) throw std::bad_alloc();
        if (result != LZMA_OK && result != LZMA_BUF_ERROR && result != LZMA_STREAM_END) throw_corrupt("xz");
        return result == LZMA_STREAM_END;
    }

private:
    lzma_stream stream_{};
};

class Bzip2Decoder final : public Decoder {
public:
    ~Bzip2Decoder() override { BZ2_bzDecompressEnd(&stream_); }

    void start() override {
        BZ2_bzDecompressEnd(&stream_);
        if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
    }

    bool decode(std::string_view& input, std::span<char>& output) override {
        const int result =
            with_buffers(stream_, input, output, [this] { return BZ2_bzDecompress(&stream_); });
        if (result == BZ_MEM_ERROR) throw std::bad_alloc();
        if (result != BZ_OK && result != BZ_STREAM_END) throw_corrupt("bzip2");
        return result == BZ_STREAM_END;
    }

private:
    bz_stream stream_{};
};

class ZstdDecoder final : public Decoder {
public:
    ZstdDecoder() {
        if (!context_) throw std::bad_alloc();
        // Genome collections are often packed with `zstd --long`, whose windows are refused by default.
        ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax,
                               ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
    }

    void start() override { ZSTD_DCtx_reset(context_.get(), ZSTD_reset_session_only); }

    bool decode(std::string_view& input, std::span<char>& output) override {
        ZSTD_inBuffer from{input.data(), input.size(), 0};
        ZSTD_outBuffer to{output.data(), output.size(), 0};
        const std::size_t result = ZSTD_decompressStream(context_.get(), &to, &from);
        if (ZSTD_isError(result) != 0) {
            throw DataError(concat("corrupt or unreadable zstd data: ", ZSTD_getErrorName(result)));
        }
        input.remove_prefix(from.pos);
        output = output.subspan(to.pos);
        return result == 0;
    }

private:
    std::unique_ptr<ZSTD_DCtx, std::size_t (*)(ZSTD_DCtx*)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

}  // namespace

DecoderPointer make_gzip_decoder([[maybe_unused]] bool fast) {
#ifdef NUCSCAN_HAVE_ISAL
    if (fast) return std::make_unique<IsalDecoder>();
#endif
    return std::make_unique<ZlibDecoder>();
}

DecoderPointer make_xz_decoder() {
    return std::make_unique<XzDecoder>();
}
DecoderPointer make_bzip2_decoder() {
    return std::make_unique<Bzip2Decoder>();
}
DecoderPointer make_zstd_decoder() {
    return std::make_unique<ZstdDecoder>();
}

}  // namespace nucscan
