#include "nucscan/base/utf8.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace nucscan {

std::size_t utf8_character_size(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const auto size = static_cast<std::size_t>(std::countl_one(lead));
    if (size == 0) return 1;
    if (size == 1 || size > 4 || size > text.size()) return 0;
    unsigned code = lead & (0x7FU >> size);
    for (const char c : text.substr(1, size - 1)) {
        if ((c & 0xC0) != 0x80) return 0;
        code = code << 6 | (c & 0x3FU);
    }
    constexpr std::array<unsigned, 5> lowest{0, 0, 0x80, 0x800, 0x10000};
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < lowest[size] || code > 0x10FFFF || is_surrogate ? 0 : size;
}

bool is_utf8(std::string_view text) {
    if (std::ranges::count_if(text, [](char c) { return (c & 0x80) != 0; }) == 0) return true;
    while (!text.empty()) {
        const std::size_t size = utf8_character_size(text);
        if (size == 0) return false;
        text.remove_prefix(size);
    }
    return true;
}

}  // namespace nucscan
