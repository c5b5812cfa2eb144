#pragma once

#include <optional>

#include "nucscan/base/text.hpp"
#include "nucscan/io/block_reader.hpp"
#include "nucscan/io/topology.hpp"

namespace nucscan {

/// A whole record, as it is written.
struct Record {
    std::string header;  // without '>' or '@'
    std::string letters;
    std::optional<std::string> qualities;
    std::string feature_table;

    [[nodiscard]] std::string_view id() const { return record_id(header); }
};

/// Reads records one by one, for the work that needs a whole molecule in memory.
class RecordReader {
public:
    RecordReader(const Input& input, const ReadOptions& options, Warn warn);

    /// Nothing after the last. Throws FileError.
    std::optional<Record> next();

private:
    /// Null at the end of the file.
    const Piece* peek_piece();

    std::string name_;
    Warn warn_;
    BlockReader reader_;
    Block block_;
    std::size_t next_piece_ = 0;
    bool any_record_ = false;
};

std::vector<Record> read_records(const Input& input, const ReadOptions& options, const Warn& warn);

/// The warning for an input with no records.
std::string no_records_warning(const std::string& file);

}  // namespace nucscan
