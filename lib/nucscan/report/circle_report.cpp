#include "nucscan/report/circle_report.hpp"

#include <atomic>

#include "nucscan/circle/overlap.hpp"
#include "nucscan/circle/seguid.hpp"

namespace nucscan {
namespace {

using Turn = std::variant<Orientation, std::string>;

RecordResult unchanged(const Input& input, const Record& record, std::size_t width, std::string_view reason) {
    return {format_record(record, width),
            concat(input.name, ": ", record.id(), " is written unchanged: ", reason)};
}

auto writing_to(Sink& sink) {
    return [&sink](const RecordResult& result) { sink.write(result.text); };
}

}  // namespace

bool write_comparisons(std::span<const Input> queries, const ReferenceSet& references,
                       const ScanOptions& scan_options, const ReportOptions& options, Sink& sink) {
    write_header(sink, options, "query reference verdict strand offset edits");
    std::atomic<bool> any = false;
    std::atomic<bool> all_exact = true;
    const auto compare = [&](const Input& input, Record& record, bool circular) {
        const auto best = references.best_match({{}, normalised(std::move(record.letters)), circular});
        any = true;
        if (!best || best->match.edits > 0) all_exact = false;
        std::string row;
        if (best) {
            const Orientation orientation = best->match.orientation;
            append_fields(row, record.id(), best->reference->id, best->verdict(),
                          strand_sign(orientation.reverse), orientation.offset, best->match.edits);
        } else {
            append_fields(row, record.id(), '.', "different", '.', '.', '.');
        }
        return RecordResult{row + row_ending(options, input.name)};
    };
    process_records(queries, scan_options, compare, writing_to(sink));
    return any && all_exact;
}

void write_seguids(std::span<const Input> inputs, const ScanOptions& scan_options,
                   const ReportOptions& options, Sink& sink) {
    write_header(sink, options, "seq_id length seguid");
    const auto identify = [&](const Input& input, Record& record, bool circular) {
        const std::string letters = normalised(std::move(record.letters));
        return RecordResult{concat(record.id(), '\t', letters.size(), '\t', seguid(letters, circular),
                                   row_ending(options, input.name))};
    };
    process_records(inputs, scan_options, identify, writing_to(sink));
}

RotationRule rotate_to_start(std::uint64_t position) {
    return [position](std::string_view letters) -> Turn {
        if (position > letters.size()) return concat("it has only ", letters.size(), " bases");
        return Orientation{false, position - 1};
    };
}

RotationRule rotate_to_canonical() {
    return [](std::string_view letters) -> Turn { return canonical_form(letters, true).orientation; };
}

RotationRule rotate_to_anchor(const PatternSet& anchor) {
    return [&anchor](std::string_view letters) -> Turn {
        const std::vector<Orientation> found = anchor_orientations(letters, anchor);
        if (found.size() == 1) return found.front();
        return found.empty() ? "the anchor is not found" : "the anchor is found more than once";
    };
}

RotationRule rotate_like(const ReferenceSet& references) {
    return [&references](std::string_view letters) -> Turn {
        if (const auto orientation = references.orientation_like_match({{}, std::string(letters), true}))
            return *orientation;
        return "no reference is similar to it";
    };
}

void write_rotated(std::span<const Input> inputs, const RotationRule& rule, const ScanOptions& scan_options,
                   std::size_t width, Sink& sink) {
    const auto rotate = [&](const Input& input, Record& record, bool circular) {
        const Turn turn = circular ? rule(normalised(record.letters)) : "it is linear";
        if (const auto* reason = std::get_if<std::string>(&turn))
            return unchanged(input, record, width, *reason);
        reorient(record, std::get<Orientation>(turn));
        return RecordResult{format_record(record, width)};
    };
    process_records(inputs, scan_options, rotate, writing_to(sink));
}

void write_trimmed(std::span<const Input> inputs, const TrimOptions& options, const ScanOptions& scan_options,
                   std::size_t width, Sink& sink, const Warn& inform) {
    const auto trim_end = [&](const Input& input, Record& record, bool circular) {
        if (!circular) return unchanged(input, record, width, "it is linear");
        const auto overlap =
            find_overlap(normalised(record.letters), options.min_overlap, options.min_identity);
        if (!overlap) return RecordResult{format_record(record, width)};
        const std::size_t length = record.letters.size() - overlap->length;
        record.letters.resize(length);
        if (record.qualities) record.qualities->resize(length);
        return RecordResult{
            format_record(record, width),
            {},
            concat(record.id(), ": cut the last ", overlap->length, " bases, which repeat the start",
                   overlap->edits > 0 ? concat(" with ", overlap->edits, " edits") : "", "; ", length,
                   " remain")};
    };
    process_records(inputs, scan_options, trim_end, [&](const RecordResult& result) {
        if (!result.note.empty()) inform(result.note);
        sink.write(result.text);
    });
}

}  // namespace nucscan
