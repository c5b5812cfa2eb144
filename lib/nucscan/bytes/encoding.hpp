#pragma once

#include <optional>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/output.hpp"
#include "nucscan/bytes/source.hpp"

namespace nucscan {

/// Makes ordinary text of what editors save: drops a byte-order mark, converts UTF-16 and UTF-32 to UTF-8,
/// and turns lone CR line ends into LF. CRLF is left to the parsers, for which it costs nothing.
PeekablePointer normalise_text(PeekablePointer input);

/// If the bytes are not the start of a text file, says what they are.
std::optional<std::string> describe_binary(std::string_view head);

/// Passes on a text file, decompressed and normalised. Throws FileError, also for a DataError of the sink.
void copy_text(SourcePointer source, const std::string& name, Sink& sink);

/// The same, for a small one.
std::string read_text(SourcePointer source, const std::string& name);
std::string read_text_file(const std::string& path);

/// Takes each line that is not valid UTF-8 for Windows-1252. That is a guess, so it warns. Throws FileError.
std::string legacy_to_utf8(std::string text, const std::string& name, const Warn& warn);

}  // namespace nucscan
