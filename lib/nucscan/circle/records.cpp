#include "nucscan/circle/records.hpp"

#include <algorithm>

#include "nucscan/base/parallel.hpp"
#include "nucscan/scan/one_molecule.hpp"

namespace nucscan {
namespace {

bool is_circle(const Record& record, const ScanOptions& options) {
    return options.topology.is_circular(record.id(), record.header, Topology::circular);
}

}  // namespace

void process_records(std::span<const Input> inputs, const ScanOptions& options, const RecordTask& task,
                     const std::function<void(const RecordResult&)>& receive) {
    constexpr std::size_t batch_bytes = 32 << 20;
    std::vector<std::pair<const Input*, Record>> batch;
    std::size_t bytes = 0;
    const auto flush = [&] {
        std::vector<RecordResult> results(batch.size());
        parallel_for(batch.size(), options.threads, [&](std::size_t i) {
            results[i] = task(*batch[i].first, batch[i].second, is_circle(batch[i].second, options));
        });
        for (const RecordResult& result : results) {
            if (!result.warning.empty()) options.warn(result.warning);
            receive(result);
        }
        batch.clear();
        bytes = 0;
    };
    auto unseen_ids = options.topology.circular_ids;
    for (const Input& input : inputs) {
        RecordReader reader(input, options.read, options.warn);
        while (auto record = reader.next()) {
            unseen_ids.erase(std::string(record->id()));
            bytes += record->letters.size() + record->header.size() + 1024;
            batch.emplace_back(&input, std::move(*record));
            if (bytes >= batch_bytes) flush();
        }
    }
    flush();
    for (const std::string& id : unseen_ids) options.warn(unknown_circle_warning(id));
}

std::vector<CircleRecord> read_references(const Input& input, const ScanOptions& options, bool all_circular) {
    std::vector<CircleRecord> references;
    RecordReader reader(input, options.read, options.warn);
    while (auto record = reader.next()) {
        references.push_back({std::string(record->id()), normalised(std::move(record->letters)),
                              all_circular || is_circle(*record, options)});
    }
    if (references.empty()) throw FileError(input.name, "the reference has no records");
    return references;
}

void reorient(Record& record, Orientation orientation) {
    record.letters = oriented(record.letters, orientation);
    if (!record.qualities) return;
    if (orientation.reverse) std::ranges::reverse(*record.qualities);
    record.qualities = rotated_left(*record.qualities, orientation.offset);
}

std::vector<Orientation> anchor_orientations(std::string_view letters, const PatternSet& anchor) {
    const OneMolecule molecule(letters, true, {});
    std::vector<Orientation> found;
    // The scan has one thread, so the chunks come in order.
    scan(molecule.inputs(), molecule.options(), anchor.reach(), [&](const Chunk& chunk, InOrder&) {
        anchor.search(
            chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
                for (const Hit& hit :
                     hits.first(found.size() > 1 ? 0 : std::min<std::size_t>(hits.size(), 2))) {
                    const bool reverse = anchor.is_reverse(hit);
                    const std::size_t offset = reverse ? 2 * letters.size() - segment.position(hit.end())
                                                       : segment.position(hit.start);
                    found.push_back({reverse, offset % letters.size()});
                }
            });
    });
    return found;
}

std::string format_record(const Record& record, std::size_t width) {
    if (record.qualities)
        return concat('@', record.header, '\n', record.letters, "\n+\n", *record.qualities, '\n');
    const std::string_view letters = record.letters;
    if (width == 0) width = std::max<std::size_t>(1, letters.size());
    std::string text = concat('>', record.header, '\n');
    text.reserve(text.size() + letters.size() + letters.size() / width + 1);
    for (std::size_t i = 0; i < letters.size(); i += width) text.append(letters.substr(i, width)) += '\n';
    return text;
}

}  // namespace nucscan
