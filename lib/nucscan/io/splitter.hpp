#pragma once

#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "nucscan/errors.hpp"
#include "nucscan/simd/kernels.hpp"

namespace nucscan {

/// A stretch of a sequence file whose role is known.
struct Piece {
    enum class Kind : std::uint8_t {
        header,      // begins a record; the text is a FASTA header without its '>'
        bases,       // letters, among which white space and digits mean nothing
        read_bases,  // letters alone
        qualities,
        features,  // whole lines of a GenBank or EMBL feature table
    };

    Kind kind;
    /// For a header: where the record's own text begins in the block.
    std::uint32_t record_offset;
    /// The line on which the text begins.
    std::uint64_t line;
    std::string_view text;
};

/// What a splitter found in one block.
struct Pieces {
    std::vector<Piece> list;
    /// Owns the headers that do not stand in the file as they are.
    std::deque<std::string> made_up;
    std::vector<std::string> warnings;
};

/// Follows the structure of one file, block by block. This is the only step of parsing that must be done in
/// order, so it leaves the bases unread.
class Splitter {
public:
    static constexpr std::size_t max_header_size = 1 << 20;

    Splitter(std::string file, std::uint64_t line) : line_(line), file_(std::move(file)) {}
    Splitter(const Splitter&) = delete;
    Splitter& operator=(const Splitter&) = delete;
    virtual ~Splitter() = default;

    /// Returns how much of `text` it has dealt with. The rest must come again, before the next block. The
    /// last block is taken whole. Throws FileError.
    virtual std::size_t split(std::string_view text, bool last, Pieces& pieces) = 0;

    [[nodiscard]] std::uint64_t line() const { return line_; }

protected:
    [[noreturn]] void fail(const std::string& cause) const { throw FileError(file_, line_, cause); }
    void warn(const std::string& cause, Pieces& pieces) const;
    void check_header_size(std::size_t size) const;
    void add_header(std::string_view header, std::size_t record_offset, Pieces& pieces);

    std::uint64_t line_;

private:
    std::string file_;
    std::uint64_t records_ = 0;
};

using SplitterPointer = std::unique_ptr<Splitter>;

/// With `bare_name`, the text begins with bases, which form a record of that name.
SplitterPointer make_fasta_splitter(const std::string& file, std::uint64_t line, const simd::Kernels& kernels,
                                    std::string bare_name = {});
SplitterPointer make_fastq_splitter(const std::string& file, std::uint64_t line);
/// For GenBank and EMBL.
SplitterPointer make_flat_file_splitter(const std::string& file, std::uint64_t line);

}  // namespace nucscan
