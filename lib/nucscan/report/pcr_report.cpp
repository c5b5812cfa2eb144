#include "nucscan/report/pcr_report.hpp"

#include <utility>

#include "nucscan/pcr/template.hpp"
#include "nucscan/report/count_report.hpp"
#include "nucscan/report/sorted_rows.hpp"

namespace nucscan {
namespace {

void append_row(std::string& text, const Chunk& chunk, const Segment& segment, const Panel& panel,
                const PcrReport& report, const Product& product, Range shown, std::string_view ending) {
    const std::string name = panel.origin_name(product.origin);
    const char strand = strand_sign(product.reverse);
    const Hit& forward = product.forward_hit();
    const Hit& reverse = product.reverse_hit();
    if (report.options.format == Format::fasta) {
        append(text, '>', segment.id, ':', shown.begin + 1, '-', shown.end, '(', strand, ") ", name, ending,
               product_sequence(chunk, panel, product, report.trim_primers), '\n');
        return;
    }
    if (report.options.format == Format::bed) {
        append_fields(text, segment.id, shown.begin, shown.end, name, forward.errors + reverse.errors,
                      strand);
    } else {
        append_fields(text, segment.id, shown.begin + 1, shown.end, strand, name, shown.size(),
                      panel.member(forward).primer.name, panel.member(reverse).primer.name, forward.errors,
                      reverse.errors);
    }
    text += ending;
}

void write_products(std::span<const Input> inputs, const Panel& panel, const ScanOptions& scan_options,
                    const PcrReport& report, Sink& sink) {
    write_header(sink, report.options,
                 "seq_id start end strand pair length forward reverse forward_mismatches reverse_mismatches");
    SortedRows rows(sink, report.options, panel.reach());
    scan(inputs, scan_options, panel.reach(), [&](const Chunk& chunk, InOrder& order) {
        const std::string ending = row_ending(report.options, chunk.input->name);
        SortedRows::Part part(rows, order);
        for_each_template(chunk, panel, [&](const Segment& segment, const Template& bound) {
            const auto place = [&](const Product& product) {
                return Placement{segment.position(product.left.start), segment.position(product.right.end()),
                                 product.rank()};
            };
            const auto write = [&](std::string& text, const Product& product, std::uint64_t start,
                                   std::uint64_t end) {
                append_row(text, chunk, segment, panel, report, product, {start, end}, ending);
            };
            bound.amplify(
                [&](std::span<const Product> products) { part.add(segment, products, place, write); });
        });
        part.flush();
    });
    rows.finish();
}

void write_product_counts(std::span<const Input> inputs, const Panel& panel, const ScanOptions& scan_options,
                          const ReportOptions& options, Sink& sink) {
    const CountedThings things{"pair products records", panel.pairs().size(),
                               [&](std::size_t origin) { return panel.origin_name(origin); }};
    write_counts(inputs, scan_options, panel.reach(), things, options, sink,
                 [&](const Chunk& chunk, Tally::Part& tally) {
                     for_each_template(chunk, panel, [&](const Segment& segment, const Template& bound) {
                         bound.amplify([&](std::span<const Product> products) {
                             for (const Product& product : products) tally.add(segment, product.origin);
                         });
                     });
                 });
}

void write_dropouts(std::span<const Input> inputs, const Panel& panel, const ScanOptions& scan_options,
                    const ReportOptions& given, Sink& sink) {
    const ReportOptions options{Format::tsv, given.header, given.with_file};
    write_header(sink, options, "seq_id pair reason");
    std::vector<unsigned> reached(panel.pairs().size());
    const auto end_record = [&](const Input& input, std::string_view id) {
        const std::string ending = row_ending(options, input.name);
        std::string text;
        for (std::size_t pair = 0; pair < reached.size(); ++pair) {
            const unsigned steps = std::exchange(reached[pair], 0);
            if ((steps & amplifies) == 0)
                append(text, id, '\t', panel.pairs()[pair].name, '\t', dropout_reason(steps), ending);
        }
        sink.write(text);
    };
    scan(inputs, scan_options, panel.reach(), [&](const Chunk& chunk, InOrder& order) {
        std::vector<std::map<std::size_t, unsigned>> steps(chunk.segments.size());
        for_each_template(chunk, panel, [&](const Segment& segment, const Template& bound) {
            bound.assess(
                [&](std::size_t pair, PcrStep step) { steps[chunk.index_of(segment)][pair] |= step; });
        });
        for (const Segment& segment : chunk.segments) {
            auto& part = steps[chunk.index_of(segment)];
            const std::size_t bytes = sizeof segment + 64 * part.size();
            order.post(
                [&, input = chunk.input, id = std::string(segment.id), last = segment.last,
                 part = std::move(part)] {
                    for (const auto& [pair, step] : part) reached[pair] |= step;
                    if (last) end_record(*input, id);
                },
                bytes);
        }
    });
}

}  // namespace

void write_pcr(std::span<const Input> inputs, const Panel& panel, const ScanOptions& scan_options,
               const PcrReport& report, Sink& sink) {
    if (report.table == PcrReport::Table::products) {
        write_products(inputs, panel, scan_options, report, sink);
    } else {
        (report.table == PcrReport::Table::counts ? write_product_counts : write_dropouts)(
            inputs, panel, scan_options, report.options, sink);
    }
}

}  // namespace nucscan
