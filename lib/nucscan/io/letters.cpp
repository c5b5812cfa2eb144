#include "nucscan/io/letters.hpp"

#include <algorithm>

namespace nucscan {
namespace {

/// Besides white space and digits: the bytes of a no-break space, of the byte-order mark of a joined file,
/// and the end-of-file mark of DOS.
bool means_nothing(char c) {
    return is_space(c) || is_digit(c) ||
           std::string_view("\xC2\xA0\xEF\xBB\xBF\x1A").find(c) != std::string_view::npos;
}

bool looks_like_protein(std::string_view text) {
    const auto only_in_protein =
        std::ranges::count_if(text, [](char c) { return std::string_view("EFILPQ").find(to_upper(c)) < 6; });
    return only_in_protein >= 2 && 10 * only_in_protein >= std::ranges::count_if(text, is_letter);
}

/// Returns if the byte at `at`, which is no letter of a sequence, may be skipped.
void check_skippable(const Piece& piece, std::size_t at, const std::string& file) {
    const char c = piece.text[at];
    if (piece.kind == Piece::Kind::bases && means_nothing(c)) return;
    const auto lines = static_cast<std::uint64_t>(std::ranges::count(piece.text.substr(0, at), '\n'));
    const char* hint = "";
    if (c == '\0') {
        hint = "; the file is damaged or binary";
    } else if (c == '@') {
        hint = "; was a FASTQ file joined to this one?";
    } else if (looks_like_protein(piece.text.substr(at - std::min<std::size_t>(at, 20), 200))) {
        hint = "; this looks like protein";
    }
    throw FileError(file, piece.line + lines,
                    concat(in_quotes({&c, 1}), " is not a nucleotide letter", hint));
}

}  // namespace

void pack_letters(const Piece& piece, const std::string& file, const simd::Kernels& kernels,
                  PackedBases& bases) {
    const std::string_view text = piece.text;
    for (std::size_t at = bases.append_plain(text, kernels); at < text.size();) {
        // The careful path takes one run of equal bytes, and hands back to the vectors.
        const std::size_t end = std::min(text.size(), text.find_first_not_of(text[at], at));
        if (const BaseSet letter = base_set(text[at]); letter != not_a_base) {
            bases.append(letter, end - at);
        } else {
            check_skippable(piece, at, file);
        }
        at = end + bases.append_plain(text.substr(end), kernels);
    }
}

void copy_letters(const Piece& piece, const std::string& file, std::string& letters) {
    const std::string_view text = piece.text;
    for (std::size_t begin = 0, end = 0; begin < text.size(); begin = ++end) {
        while (end < text.size() && base_set(text[end]) != not_a_base) ++end;
        letters += text.substr(begin, end - begin);
        if (end < text.size()) check_skippable(piece, end, file);
    }
}

}  // namespace nucscan
