#include "nucscan/report/locate_report.hpp"

#include "nucscan/report/count_report.hpp"
#include "nucscan/report/sorted_rows.hpp"

namespace nucscan {

void write_hits(std::span<const Input> inputs, const PatternSet& patterns, const ScanOptions& scan_options,
                const ReportOptions& options, Sink& sink) {
    write_header(sink, options,
                 patterns.has_indels() ? "seq_id start end strand pattern edits matched cigar"
                                       : "seq_id start end strand pattern mismatches matched");
    SortedRows rows(sink, options, patterns.reach());
    const ScanSummary summary =
        scan(inputs, scan_options, patterns.reach(), [&](const Chunk& chunk, InOrder& order) {
            const std::string ending = row_ending(options, chunk.input->name);
            SortedRows::Part part(rows, order);
            patterns.search(
                chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
                    const auto place = [&](const Hit& hit) {
                        return Placement{segment.position(hit.start), segment.position(hit.end()), hit.query};
                    };
                    part.add(
                        segment, hits, place,
                        [&](std::string& text, const Hit& hit, std::uint64_t start, std::uint64_t end) {
                            const std::string& name = patterns.patterns()[patterns.pattern_index(hit)].name;
                            const char strand = strand_sign(patterns.is_reverse(hit));
                            if (options.format == Format::bed) {
                                append_fields(text, segment.id, start, end, name, hit.errors, strand);
                            } else {
                                append_fields(text, segment.id, start + 1, end, strand, name, hit.errors, "");
                                const std::string cigar = patterns.append_matched(chunk, hit, text);
                                if (!cigar.empty()) append(text, '\t', cigar);
                            }
                            text += ending;
                        });
                });
            part.flush();
        });
    rows.finish();
    patterns.warn_if_swapped(summary, scan_options.warn);
}

void write_hit_counts(std::span<const Input> inputs, const PatternSet& patterns,
                      const ScanOptions& scan_options, const ReportOptions& options, Sink& sink) {
    const CountedThings things{"pattern hits records", patterns.patterns().size(),
                               [&](std::size_t index) { return patterns.patterns()[index].name; }};
    const ScanSummary summary =
        write_counts(inputs, scan_options, patterns.reach(), things, options, sink,
                     [&](const Chunk& chunk, Tally::Part& tally) {
                         patterns.search(chunk, PatternSet::Scope::owned_in_any_order,
                                         [&](const Segment& segment, std::span<const Hit> hits) {
                                             for (const Hit& hit : hits)
                                                 tally.add(segment, patterns.pattern_index(hit));
                                         });
                     });
    patterns.warn_if_swapped(summary, scan_options.warn);
}

}  // namespace nucscan
