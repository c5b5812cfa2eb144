#include "nucscan/report/count_report.hpp"

namespace nucscan {

ScanSummary write_counts(std::span<const Input> inputs, const ScanOptions& scan_options, Reach reach,
                         const CountedThings& things, ReportOptions options, Sink& sink,
                         const std::function<void(const Chunk&, Tally::Part&)>& count) {
    options.format = Format::tsv;
    write_header(sink, options, things.columns);
    Tally tally(things.size);
    const auto write_rows = [&](std::string_view file) {
        const std::string ending = row_ending(options, file);
        std::string row;
        tally.for_each([&](std::size_t index, const Tally::Count& found) {
            row.clear();
            append_fields(row, things.name(index), found.finds, found.records);
            sink.write(row += ending);
        });
        tally = Tally(things.size);
    };
    const ScanSummary summary = scan(inputs, scan_options, reach, [&](const Chunk& chunk, InOrder& order) {
        Tally::Part part(tally, order);
        count(chunk, part);
        part.flush();
        if (options.with_file && chunk.block->is_last())
            order.post([&, input = chunk.input] { write_rows(input->name); });
    });
    if (!options.with_file) write_rows({});
    return summary;
}

}  // namespace nucscan
