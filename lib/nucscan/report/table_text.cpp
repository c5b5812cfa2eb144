#include "nucscan/report/table_text.hpp"

#include <algorithm>

namespace nucscan {

Format format_named(std::string_view name) {
    constexpr std::array<std::string_view, 6> names{"tsv", "bed", "fasta", "hicpro", "juicer", "hicup"};
    const auto index = static_cast<std::size_t>(std::ranges::find(names, name) - names.begin());
    return index < names.size() ? static_cast<Format>(index) : Format::tsv;
}

void write_header(Sink& sink, const ReportOptions& options, std::string_view columns) {
    if (options.format != Format::tsv || !options.header) return;
    std::string line(columns);
    std::ranges::replace(line, ' ', '\t');
    sink.write(line + row_ending(options, "file"));
}

std::string row_ending(const ReportOptions& options, std::string_view file) {
    if (!options.with_file) return "\n";
    std::string ending = "\t";
    for (const char c : file) {
        const std::size_t special = std::string_view("\t\n\r").find(c);
        if (special != std::string_view::npos) ending += '\\';
        ending += special != std::string_view::npos ? "tnr"[special] : c;
    }
    return ending + '\n';
}

}  // namespace nucscan
