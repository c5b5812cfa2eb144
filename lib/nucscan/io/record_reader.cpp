#include "nucscan/io/record_reader.hpp"

#include <utility>

#include "nucscan/io/letters.hpp"
#include "nucscan/simd/dispatch.hpp"

namespace nucscan {

RecordReader::RecordReader(const Input& input, const ReadOptions& options, Warn warn)
    : name_(input.name), warn_(std::move(warn)), reader_(input, options, simd::default_kernels()) {}

const Piece* RecordReader::peek_piece() {
    while (next_piece_ == block_.pieces().list.size()) {
        block_.throw_if_failed();
        if (block_.is_last()) return nullptr;
        reader_.read(block_);
        block_.throw_if_unread();
        for (const std::string& warning : block_.pieces().warnings) warn_(warning);
        next_piece_ = 0;
    }
    return &block_.pieces().list[next_piece_];
}

std::optional<Record> RecordReader::next() {
    const Piece* piece = peek_piece();
    // Only white space can come before the first header.
    for (; piece != nullptr && piece->kind != Piece::Kind::header; piece = peek_piece()) ++next_piece_;
    if (!std::exchange(any_record_, true) && piece == nullptr) warn_(no_records_warning(name_));
    if (piece == nullptr) return std::nullopt;

    Record record;
    record.header = piece->text;
    std::string qualities;
    for (++next_piece_; (piece = peek_piece()) != nullptr && piece->kind != Piece::Kind::header;
         ++next_piece_) {
        if (piece->kind == Piece::Kind::qualities) {
            qualities += piece->text;
        } else if (piece->kind == Piece::Kind::features) {
            record.feature_table += piece->text;
        } else {
            copy_letters(*piece, name_, record.letters);
        }
    }
    if (has_qualities(reader_.format())) record.qualities = std::move(qualities);
    return record;
}

std::vector<Record> read_records(const Input& input, const ReadOptions& options, const Warn& warn) {
    RecordReader reader(input, options, warn);
    std::vector<Record> records;
    while (auto record = reader.next()) records.push_back(std::move(*record));
    return records;
}

std::string no_records_warning(const std::string& file) {
    return file + ": the file is empty: it has no records";
}

}  // namespace nucscan
