#include "nucscan/api/sequences.hpp"

#include "nucscan/io/letters.hpp"
#include "nucscan/io/record_reader.hpp"

namespace nucscan {

Sequences Sequences::from_files(std::vector<std::string> paths) {
    return {.paths = std::move(paths)};
}

Sequences Sequences::from_text(std::string content) {
    return {.text = std::move(content)};
}

Sequences Sequences::from_bases(std::string_view bases, bool circular) {
    return {.text = ">sequence\n" + checked_bases(bases), .circular = circular};
}

std::string checked_bases(std::string_view bases) {
    std::string letters;
    copy_letters({Piece::Kind::bases, 0, 1, bases}, "sequence", letters);
    return letters;
}

Warn or_ignore(const Warn& on_warning) {
    return on_warning ? on_warning : ScanOptions().warn;
}

std::vector<Input> inputs_of(const Sequences& sequences) {
    std::vector<Input> inputs;
    inputs.reserve(sequences.paths.size() + 1);
    for (const std::string& path : sequences.paths) inputs.push_back(Input::from_path(path));
    if (sequences.text) inputs.push_back(Input::from_memory("text", *sequences.text));
    return inputs;
}

ScanOptions options_of(const Sequences& sequences) {
    ScanOptions options;
    options.read.reference = sequences.reference;
    options.threads = std::max(1U, sequences.threads);
    options.warn = or_ignore(sequences.on_warning);
    if (sequences.circular)
        options.topology.forced = *sequences.circular ? Topology::circular : Topology::linear;
    return options;
}

void read_sequences(const Sequences& sequences,
                    const std::function<void(std::string_view, std::string_view)>& receive) {
    const ScanOptions options = options_of(sequences);
    for (const Input& input : inputs_of(sequences)) {
        RecordReader reader(input, options.read, options.warn);
        while (const auto record = reader.next()) receive(record->id(), record->letters);
    }
}

}  // namespace nucscan
