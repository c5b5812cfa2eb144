#include "fuzz.hpp"
#include "nucscan/io/record_reader.hpp"
#include "nucscan/scan/scan.hpp"

namespace nucscan::fuzz {
namespace {

using Result = std::optional<std::string>;

Result by_scan(const Input& input, std::size_t block_size, const simd::Kernels* kernels) {
    ScanOptions options;
    options.read.block_size = block_size;
    options.kernels = kernels;
    std::string text;
    try {
        scan({&input, 1}, options, {0, 5}, [&](const Chunk& chunk, InOrder&) {
            for (const Segment& segment : chunk.segments) {
                text += concat(segment.first ? concat('>', segment.id, '\n') : "",
                               chunk.bases.letters(segment.owned));
            }
        });
    } catch (const FileError&) {
        return std::nullopt;
    }
    return text;
}

Result by_records(const Input& input) {
    std::string text;
    try {
        for (const Record& record : read_records(input, {}, [](const std::string&) {})) {
            require(!record.qualities || record.qualities->size() == record.letters.size(),
                    "a quality for each base");
            text += concat('>', record.id(), '\n');
            for (const char letter : record.letters) text += letter_of(base_set(letter));
        }
    } catch (const FileError&) {
        return std::nullopt;
    }
    return text;
}

}  // namespace

void try_input(std::string_view bytes) {
    // Binary alignments are parsed by htslib, which has fuzzers of its own.
    if (bytes.starts_with("CRAM") || bytes.starts_with("BAM")) return;
    const Input input = Input::from_memory("file", bytes);
    const Result expected = by_records(input);
    const auto kernels = simd::supported_kernels();
    require(by_scan(input, 1 << 14, kernels.front()) == expected, "packing and copying agree");
    require(by_scan(input, 1 + bytes.size() % 23, kernels[bytes.size() % kernels.size()]) == expected,
            "the block size and the kernels change nothing");
}

}  // namespace nucscan::fuzz
