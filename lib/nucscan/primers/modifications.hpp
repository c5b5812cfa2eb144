#pragma once

#include <optional>
#include <string>
#include <string_view>

// What the modifications of an oligo mean for matching: the bases that they stand for, which for a label or a
// spacer is none. An unknown one gives nothing.

namespace nucscan {

/// A dye, quencher or linker, in any letter case, with or without hyphens.
bool is_known_label(std::string_view name);

/// For the text between slashes, which begins with 5, i or 3 for its place.
std::optional<std::string> supplier_code_bases(std::string_view code);

/// For the text in brackets: a label, a modified base, or a choice such as A/G.
std::optional<std::string> bracket_bases(std::string_view code, bool at_end);

}  // namespace nucscan
