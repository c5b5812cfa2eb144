#include "session.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "nucscan/io/file_list.hpp"
#include "process.hpp"

namespace nucscan::app {
namespace {

TopologyRules topology_rules(const CommonFlags& flags) {
    if (flags.circular && flags.topology == "linear") throw UsageError("-c contradicts --topology linear");
    TopologyRules rules;
    if (flags.topology == "linear") rules.forced = Topology::linear;
    if (flags.circular || flags.topology == "circular") rules.forced = Topology::circular;
    for (const std::string& list : flags.circular_ids) {
        for (const std::string_view id : split(list, ',')) {
            if (!trim(id).empty()) rules.circular_ids.emplace(trim(id));
        }
    }
    return rules;
}

ReadOptions read_options(const CommonFlags& flags) {
    ReadOptions options;
    options.reference = flags.reference;
    options.decompress.check_bgzf_end = !flags.no_eof_check;
    if (const char* const size = std::getenv("NUCSCAN_BLOCK_SIZE")) {
        const std::int64_t bytes = parse_integer(size).value_or(0);
        if (bytes < 1 || bytes > 1 << 26)
            throw UsageError("NUCSCAN_BLOCK_SIZE must be a number of bytes up to 64 MiB");
        options.block_size = static_cast<std::size_t>(bytes);
    }
    return options;
}

}  // namespace

void CommonFlags::declare(Command& command) {
    reads_sequences = true;
    command.arguments("FILE", files, "Sequence files, plain or compressed; - or none reads standard input");
    command.group("Input");
    command.text("--files-from", "LIST", files_from, "Also read the files named in LIST, one a line");
    command.choice("--topology", topology, {"auto", "linear", "circular"},
                   "auto (the default) reads each record's own mark");
    command.flag("-c,--circular", circular, "Treat all records as circular");
    command.list("--circular-ids", "A,B", circular_ids, "Treat these records as circular");
    command.text("--reference", "FASTA", reference, "The reference of CRAM input");
    command.flag("--no-eof-check", no_eof_check, "Accept BGZF or BAM without its end block");
    command.number("-j,--threads", threads, "Threads (default: the CPUs available, at most 8)", 1U, 1024U);
    declare_output(command);
    command.flag("--verbose", verbose, "Say which engine and instruction set run");
}

void CommonFlags::declare_output(Command& command) {
    command.group("Output");
    command.text("-o,--output", "FILE", output, "Write here, complete or not at all; .gz gives BGZF");
    command.flag("-q,--quiet", quiet, "No warnings or progress");
}

void CommonFlags::declare_format(Command& command, std::vector<std::string> known_formats) {
    formats = std::move(known_formats);
    command.choice("--format", format, formats,
                   concat("Default: by the extension of -o, else ", formats.front()));
}

void CommonFlags::declare_table(Command& command, std::vector<std::string> known_formats) {
    declare_format(command, std::move(known_formats));
    command.flag("--no-header", no_header, "No header line in TSV");
    command.flag("-H,--with-file", with_file, "Add the input's name as a last column");
    if (std::ranges::count(formats, "bed") > 0) {
        command.flag("--no-split", no_split, "In BED, keep a feature across the origin as one row");
    }
}

Session::Session(const CommonFlags& flags, std::vector<std::string> other_inputs)
    : flags_(flags), read_paths_(std::move(other_inputs)) {
    std::vector<std::string> paths = flags.files;
    if (flags.reads_sequences && paths.empty() && flags.files_from.empty()) {
        if (isatty(STDIN_FILENO) != 0)
            throw UsageError("name a sequence file, or - to type or paste a sequence");
        paths.emplace_back("-");
    }
    if (!flags.files_from.empty())
        std::ranges::move(read_file_list(flags.files_from), std::back_inserter(paths));
    read_paths_.insert(read_paths_.end(), paths.begin(), paths.end());
    read_paths_.insert(read_paths_.end(), {flags.files_from, flags.reference});
    std::erase(read_paths_, "");
    if (std::ranges::count(read_paths_, "-") > 1) throw UsageError("standard input can be read only once");

    scan_options_.topology = topology_rules(flags);
    scan_options_.read = read_options(flags);
    scan_options_.threads = flags.threads > 0 ? flags.threads : default_thread_count();
    if (!flags.quiet) scan_options_.warn = [this](const std::string& text) { console_.warn(text); };
    if (flags.reads_sequences && paths.empty())
        warn()(display_name(flags.files_from) + ": the list names no files");

    std::uint64_t total = 0;
    for (const std::string& path : paths) total += inputs_.emplace_back(Input::from_path(path)).size;
    if (!flags.quiet && console_.start_progress(total)) {
        scan_options_.read.progress = [this](std::uint64_t bytes) { console_.advance(bytes); };
    }
}

SearchOptions Session::search_options() const {
    SearchOptions options;
    double bases = 0;
    // Sizes say little about compressed files and nothing about pipes, but the plan needs only the magnitude.
    for (const Input& input : inputs_) {
        const bool is_compressed = input.name.ends_with('z') || input.name.ends_with(".zst");
        bases += input.size == 0 ? typical_bases : static_cast<double>(input.size) * (is_compressed ? 3 : 1);
    }
    options.expected_bases = bases / scan_options_.threads;
    return options;
}

std::string Session::format() const {
    if (!flags_.format.empty()) return flags_.format;
    std::filesystem::path path = to_lower(flags_.output);
    if (is_one_of(path.extension().native(), {".gz", ".bgz"})) path = path.stem();
    std::string extension = path.extension().string().erase(0, 1);
    if (is_one_of(extension, {"fa", "fna", "fas"})) extension = "fasta";
    if (extension == "htm") extension = "html";
    return std::ranges::count(flags_.formats, extension) > 0 ? extension : flags_.formats.front();
}

ReportOptions Session::report_options() const {
    return {format_named(format()), !flags_.no_header, flags_.with_file, !flags_.no_split};
}

void Session::inform(const std::string& text) {
    if (!flags_.quiet) console_.say(text);
}

void Session::explain(const std::string& text) {
    if (flags_.verbose) console_.say(concat(text, "; threads: ", scan_options_.threads));
}

Sink& Session::open_output(const std::string& path) {
    const auto is_it = [&](const std::string& other) { return is_same_file(path, other); };
    if (std::ranges::any_of(read_paths_, is_it)) {
        throw UsageError(concat("the output ", path == "-" ? "" : in_quotes(path) + " ", "is also an input"));
    }
    if (std::ranges::count(written_paths_, path) > 0 || std::ranges::any_of(written_paths_, is_it))
        throw UsageError(concat(in_quotes(path), " is named for two outputs"));
    written_paths_.push_back(path);
    OutputFile& output = outputs_.emplace_back(path);
    remove_on_signal(output.temporary_path());
    return output;
}

int Session::commit() {
    for (OutputFile& output : outputs_) output.finish();
    for (OutputFile& output : outputs_) output.commit();
    return 0;
}

}  // namespace nucscan::app
