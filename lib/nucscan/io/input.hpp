#pragma once

#include <functional>
#include <string>

#include "nucscan/bytes/decompress.hpp"
#include "nucscan/bytes/file_source.hpp"

namespace nucscan {

/// A stream of sequence records that has not been opened yet.
struct Input {
    /// For messages, and for the `file` column.
    std::string name;
    std::function<SourcePointer(const Progress&)> open;
    /// Whether it can be opened before its turn. Opening a pipe could wait for ever.
    bool can_open_early = true;
    /// Its size in bytes, or 0 if that is not known.
    std::uint64_t size = 0;

    /// "-" is the standard input. Throws FileError for a missing file or a folder.
    static Input from_path(const std::string& path);
    /// The content of a file, which must outlive the input.
    static Input from_memory(std::string name, std::string_view content);
};

/// A file's name as an id: without its folder, extension or white space.
std::string name_after_file(const std::string& file);

struct ReadOptions {
    DecompressOptions decompress;
    /// The FASTA file that CRAM input was written against.
    std::string reference;
    /// Bytes of text to take at a time. A block this large stays in the second-level cache until it is
    /// searched.
    std::size_t block_size = 1 << 18;
    Progress progress;
};

}  // namespace nucscan
