#include "nucscan/report/digest_report.hpp"

#include <algorithm>

#include "nucscan/report/fragment_report.hpp"
#include "nucscan/report/placement.hpp"

namespace nucscan {
namespace {

bool is_for_hic(Format format) {
    return format == Format::hicpro || format == Format::juicer || format == Format::hicup;
}

void check(const DigestReport& report) {
    const Format format = report.options.format;
    if (report.table != DigestTable::fragments && format != Format::tsv &&
        (report.table == DigestTable::enzymes || format != Format::bed)) {
        throw UsageError(report.table == DigestTable::cuts ? "--report cuts can be written as tsv or bed only"
                                                           : "--report enzymes can be written as tsv only");
    }
    if ((report.mixed_ends || report.fragment_length != Bounds()) &&
        (report.table != DigestTable::fragments || format == Format::juicer)) {
        throw UsageError(
            "--min-length, --max-length and --mixed-ends select fragments, which this report does not list");
    }
    if (is_for_hic(format) && report.options.with_file)
        throw UsageError("the Hi-C formats have no column for --with-file");
    if (report.cuts_per_enzyme.min > report.cuts_per_enzyme.max)
        throw UsageError("--min-cuts is above --max-cuts");
    if (report.fragment_length.min > report.fragment_length.max)
        throw UsageError("--min-length is above --max-length");
}

void append_cut_rows(const DigestStep& step, std::span<const Enzyme> enzymes, const ReportOptions& options,
                     std::string& text) {
    const std::string ending = row_ending(options, step.input->name);
    for (const Cut& cut : step.cuts) {
        append_fields(text, step.id, cut.top, cut.bottom, enzymes[cut.enzyme].name, strand_sign(cut.reverse),
                      cut.site_start + 1, cut.site_start + cut.site_length, cut.offsets.end_type(),
                      cut.overhang.empty() ? "." : cut.overhang);
        text += ending;
    }
}

/// A site has one row, however often it is cut. The strands of a palindrome are one site.
void append_site_rows(const DigestStep& step, std::span<const Enzyme> enzymes, const ReportOptions& options,
                      std::string& text) {
    const auto place = [&](const Cut& cut) {
        const bool reverse =
            cut.reverse && !std::ranges::all_of(enzymes[cut.enzyme].sites, &Recognition::is_palindrome);
        return Placement{cut.site_start, cut.site_start + cut.site_length,
                         2 * std::uint64_t{cut.enzyme} + (reverse ? 1 : 0)};
    };
    std::vector<Placement> sites(step.cuts.size());
    std::ranges::transform(step.cuts, sites.begin(), place);
    sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
    const std::string ending = row_ending(options, step.input->name);
    for (const auto& [row, site] :
         rows_of<Placement>(sites, std::identity(), step.circular ? step.frontier : 0, options.split)) {
        append_fields(text, step.id, row.start, row.end, enzymes[row.rank / 2].name, 0,
                      strand_sign(row.rank % 2 == 1));
        text += ending;
    }
}

void append_juicer_line(const DigestStep& step, std::string& text) {
    if (step.first) text += step.id;
    for (std::size_t i = 0; i < step.cuts.size(); ++i) {
        if (i > 0 && step.cuts[i].site_start == step.cuts[i - 1].site_start) continue;
        append(text, ' ', step.cuts[i].site_start + 1);
    }
    if (step.last) text += concat(' ', step.frontier, '\n');
}

void write_cut_counts(std::span<const Input> inputs, const EnzymeSet& enzymes,
                      const ScanOptions& scan_options, const DigestReport& report, Sink& sink) {
    write_header(sink, report.options, "seq_id enzyme cuts");
    count_cuts(inputs, enzymes, scan_options,
               [&](const Input& input, std::string_view id, std::span<const std::uint64_t> counts) {
                   const std::string ending = row_ending(report.options, input.name);
                   std::string text;
                   for (std::size_t enzyme = 0; enzyme < counts.size(); ++enzyme) {
                       if (!report.cuts_per_enzyme.contains(counts[enzyme])) continue;
                       append_fields(text, id, enzymes.enzymes()[enzyme].name, counts[enzyme]);
                       text += ending;
                   }
                   sink.write(text);
               });
}

}  // namespace

EndRule DigestReport::end_rule() const {
    if (options.format == Format::juicer) return EndRule::any_site;
    return is_for_hic(options.format) ? EndRule::forward_strand : EndRule::both_strands;
}

void write_digest(std::span<const Input> inputs, const EnzymeSet& enzymes, ScanOptions scan_options,
                  const DigestReport& report, Sink& sink) {
    check(report);
    const Format format = report.options.format;
    if (is_for_hic(format)) scan_options.topology = {Topology::linear, {}};
    if (report.table == DigestTable::enzymes) {
        write_cut_counts(inputs, enzymes, scan_options, report, sink);
        return;
    }
    if (report.table == DigestTable::fragments && format != Format::juicer) {
        write_fragments(inputs, enzymes, scan_options, report, sink);
        return;
    }
    write_header(sink, report.options,
                 "seq_id cut cut_bottom enzyme strand site_start site_end end_type overhang");
    const DigestRequest request{report.cuts_per_enzyme, format != Format::tsv, format == Format::tsv};
    std::string text;
    digest(inputs, enzymes, scan_options, request, [&](const DigestStep& step) {
        text.clear();
        if (format == Format::juicer) {
            append_juicer_line(step, text);
        } else {
            (format == Format::tsv ? append_cut_rows : append_site_rows)(step, enzymes.enzymes(),
                                                                         report.options, text);
        }
        sink.write(text);
    });
}

}  // namespace nucscan
