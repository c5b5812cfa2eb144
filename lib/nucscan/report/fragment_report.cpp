#include "nucscan/report/fragment_report.hpp"

#include "nucscan/bytes/spool.hpp"
#include "nucscan/digest/fragments.hpp"
#include "nucscan/primers/oligo.hpp"
#include "nucscan/version.hpp"

namespace nucscan {
namespace {

std::string hicup_header(const std::string& genome, std::span<const Enzyme> enzymes) {
    std::vector<std::string> names;
    std::vector<std::string> sites;
    for (const Enzyme& enzyme : enzymes) {
        names.push_back(enzyme.name);
        for (const Recognition& site : enzyme.sites) sites.push_back(site.notation());
    }
    return concat("Genome:", genome, "\tRestriction_Enzyme1:", join(names, ":"), " [", join(sites, ":"),
                  "]\tRestriction_Enzyme2:None\tnucscan version ", version(),
                  "\nChromosome\tFragment_Start_Position\tFragment_End_Position\tFragment_Number\t"
                  "RE1_Fragment_Number\t5'_Restriction_Site\t3'_Restriction_Site\n");
}

class FragmentWriter {
public:
    FragmentWriter(std::span<const Enzyme> enzymes, const DigestReport& report, Sink& sink)
        : enzymes_(enzymes), report_(report), sink_(sink) {}

    void take(const DigestStep& step) {
        ending_ = row_ending(report_.options, step.input->name);
        if (step.first) step_start_ = 0;
        fragmenter_.take(step, [&](const Fragment& fragment) {
            if (report_.fragment_length.contains(fragment.length()) &&
                (!report_.mixed_ends || fragment.has_mixed_ends())) {
                write(step, fragment);
            }
            if (report_.options.format == Format::fasta) earlier_bases_.clear();
            open_start_ = fragment.end;
        });
        sink_.write(text_);
        text_.clear();
        if (report_.options.format == Format::fasta && !step.last) {
            earlier_bases_.write(
                std::string_view(step.bases).substr(std::max(open_start_, step_start_) - step_start_));
        }
        step_start_ = step.frontier;
        if (step.last) open_start_ = 0;
    }

private:
    void write(const DigestStep& step, const Fragment& fragment) {
        const auto kind = [](const std::vector<std::uint32_t>& end) { return end.empty() ? "None" : "Re1"; };
        switch (report_.options.format) {
            case Format::fasta:
                write_fasta(step, fragment);
                return;
            case Format::bed:
            case Format::hicpro:
                write_bed(step, fragment);
                return;
            case Format::hicup:
                append_fields(text_, step.id, fragment.start + 1, fragment.end, fragment.number,
                              fragment.number, kind(fragment.left), kind(fragment.right));
                break;
            default:
                append_fields(text_, step.id, fragment.start + 1, fragment.end, fragment.length());
                append_ends(fragment, '\t');
        }
        text_ += ending_;
    }

    void append_ends(const Fragment& fragment, char separator) {
        append_enzyme_names(text_ += separator, fragment.left, enzymes_);
        append_enzyme_names(text_ += separator, fragment.right, enzymes_);
    }

    void write_bed(const DigestStep& step, const Fragment& fragment) {
        const auto append_row = [&](std::string& text, std::uint64_t start, std::uint64_t end) {
            const std::string_view prefix = report_.options.format == Format::hicpro ? "\tHIC_" : "\t";
            append(text, step.id, '\t', start, '\t', end, prefix, step.id, '_', fragment.number, "\t0\t+",
                   ending_);
        };
        const bool is_split = step.circular && report_.options.split && fragment.end > step.frontier;
        append_row(text_, fragment.start, is_split ? step.frontier : fragment.end);
        if (!is_split) return;
        // A circle comes in one step, so none of its rows has been written yet.
        std::string first_row;
        append_row(first_row, 0, fragment.end - step.frontier);
        text_.insert(0, first_row);
    }

    void write_fasta(const DigestStep& step, const Fragment& fragment) {
        text_ = concat('>', step.id, ':', fragment.start + 1, '-', fragment.end);
        append_ends(fragment, ' ');
        sink_.write(text_ += ending_);
        text_.clear();
        earlier_bases_.drain_into(sink_);
        const std::string_view bases = step.bases;
        const std::uint64_t start = std::max(fragment.start, step_start_);
        sink_.write(bases.substr(start - step_start_, fragment.end - start));
        if (fragment.end > step.frontier) sink_.write(bases.substr(0, fragment.end - step.frontier));
        sink_.write("\n");
    }

    std::span<const Enzyme> enzymes_;
    const DigestReport& report_;
    Sink& sink_;
    Fragmenter fragmenter_;
    std::string ending_;
    std::string text_;
    // A FASTA header gives the fragment's end, so the bases from earlier steps must wait for it.
    Spool earlier_bases_;
    std::uint64_t step_start_ = 0;
    std::uint64_t open_start_ = 0;
};

}  // namespace

void write_fragments(std::span<const Input> inputs, const EnzymeSet& enzymes, const ScanOptions& scan_options,
                     const DigestReport& report, Sink& sink) {
    write_header(sink, report.options, "seq_id start end length left right");
    if (report.options.format == Format::hicup) {
        const std::string name =
            !report.genome.empty() || inputs.empty() ? report.genome : name_after_file(inputs[0].name);
        sink.write(hicup_header(clean_name(name), enzymes.enzymes()));
    }
    FragmentWriter writer(enzymes.enzymes(), report, sink);
    const DigestRequest request{.cuts_per_enzyme = report.cuts_per_enzyme,
                                .with_bases = report.options.format == Format::fasta};
    digest(inputs, enzymes, scan_options, request, [&](const DigestStep& step) { writer.take(step); });
}

}  // namespace nucscan
