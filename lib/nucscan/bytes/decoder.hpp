#pragma once

#include <memory>
#include <span>
#include <string_view>

namespace nucscan {

/// Decompresses one member of a compressed stream at a time. Each is a thin cover over a library.
class Decoder {
public:
    Decoder() = default;
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    virtual ~Decoder() = default;

    /// Comes before each member.
    virtual void start() = 0;
    /// Moves both views past what it has used. Returns true at the end of the member. Throws DataError.
    virtual bool decode(std::string_view& input, std::span<char>& output) = 0;
};

using DecoderPointer = std::unique_ptr<Decoder>;

/// Uses ISA-L if `fast` is set and the build has it, and otherwise zlib.
DecoderPointer make_gzip_decoder(bool fast);
DecoderPointer make_xz_decoder();
DecoderPointer make_bzip2_decoder();
DecoderPointer make_zstd_decoder();

}  // namespace nucscan
