#include "nucscan/circle/seguid.hpp"

#include <nettle/base64.h>
#include <nettle/sha1.h>

#include <array>

#include "nucscan/circle/rotation.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {

std::string seguid(std::string_view letters, bool circular) {
    const std::string least = canonical_form(letters, circular).letters;
    sha1_ctx hash{};
    sha1_init(&hash);
    const auto add = [&hash](std::string_view text) {
        sha1_update(&hash, text.size(), reinterpret_cast<const std::uint8_t*>(text.data()));
    };
    add(least);
    add(";");
    add(reverse_complement(least));
    std::array<std::uint8_t, SHA1_DIGEST_SIZE> digest{};
    sha1_digest(&hash, digest.size(), digest.data());

    base64_encode_ctx encoder{};
    base64url_encode_init(&encoder);
    std::array<char, 32> text{};
    const std::size_t size = base64_encode_update(&encoder, text.data(), digest.size(), digest.data());
    base64_encode_final(&encoder, text.data() + size);
    // 20 bytes make 27 characters, and one of padding.
    return concat(circular ? "cdseguid=" : "ldseguid=", std::string_view(text.data(), 27));
}

}  // namespace nucscan
