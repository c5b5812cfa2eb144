#pragma once

#include <string_view>

namespace nucscan {

/// The bytes of the character that a text begins with, or 0 if that is not valid UTF-8.
std::size_t utf8_character_size(std::string_view text);

bool is_utf8(std::string_view text);

}  // namespace nucscan
