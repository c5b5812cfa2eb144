#pragma once

#include "nucscan/circle/reference_set.hpp"
#include "nucscan/io/record_reader.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// What came of one record.
struct RecordResult {
    std::string text;
    std::string warning{};
    /// Something done to it that the user should hear of.
    std::string note{};
};

/// Here a record is circular unless it is marked linear.
using RecordTask = std::function<RecordResult(const Input&, Record&, bool circular)>;

/// Runs `task` on each whole record, several at a time, and passes the results on in order.
void process_records(std::span<const Input> inputs, const ScanOptions& options, const RecordTask& task,
                     const std::function<void(const RecordResult&)>& receive);

/// With `all_circular`, marks of topology are ignored. Throws FileError if there are no records.
std::vector<CircleRecord> read_references(const Input& input, const ScanOptions& options, bool all_circular);

/// Turns the letters and the qualities, keeping letter case.
void reorient(Record& record, Orientation orientation);

/// The orientations that put a hit of `anchor` first: all if there is one hit, else at least two.
std::vector<Orientation> anchor_orientations(std::string_view letters, const PatternSet& anchor);

/// FASTQ if the record has qualities, and else FASTA in lines of `width`, where 0 is unlimited.
std::string format_record(const Record& record, std::size_t width);

}  // namespace nucscan
