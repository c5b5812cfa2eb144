#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace nucscan {

/// Makes any bytes safe as the text of an XML or HTML element or attribute.
std::string escape_markup(std::string_view text);

/// 48502 as "48,502".
std::string with_commas(std::uint64_t value);

/// Shortens a text to so many characters, ending in an ellipsis.
std::string shortened(std::string_view text, std::size_t characters);

}  // namespace nucscan
