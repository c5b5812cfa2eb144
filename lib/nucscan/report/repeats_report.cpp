#include "nucscan/report/repeats_report.hpp"

#include "nucscan/repeats/tandem_arrays.hpp"
#include "nucscan/report/placement.hpp"

namespace nucscan {

void write_tandem_arrays(std::span<const Input> inputs, const PatternSet& units, std::uint64_t min_copies,
                         const ScanOptions& scan_options, const ReportOptions& options, Sink& sink) {
    constexpr std::uint64_t highest_score = 1000;
    write_header(sink, options, "seq_id start end strand pattern copies");
    find_tandem_arrays(inputs, units, min_copies, scan_options, [&](const ArrayBatch& batch) {
        const std::string ending = row_ending(options, batch.input->name);
        const auto place = [](const TandemArray& array) {
            return Placement{array.start, array.end, array.unit.query};
        };
        std::string text;
        for (const auto& [shown, array] :
             rows_of(std::span(batch.arrays), place, batch.circle_length, options.splits_features())) {
            const std::string& name = units.patterns()[units.pattern_index(array->unit)].name;
            const char strand = strand_sign(units.is_reverse(array->unit));
            if (options.format == Format::bed) {
                append_fields(text, batch.id, shown.start, shown.end, name,
                              std::min(array->copies(), highest_score), strand);
            } else {
                append_fields(text, batch.id, shown.start + 1, shown.end, strand, name, array->copies());
            }
            text += ending;
        }
        sink.write(text);
    });
}

}  // namespace nucscan
