#include "nucscan/filter/marked_records.hpp"

namespace nucscan {
namespace {

/// Where each segment's text begins in the block, and where the last ends.
std::vector<std::size_t> text_borders(const Chunk& chunk) {
    std::vector<std::size_t> borders;
    borders.reserve(chunk.segments.size() + 1);
    if (!chunk.segments.front().first) borders.push_back(0);
    for (const Piece& piece : chunk.block->pieces().list) {
        if (piece.kind == Piece::Kind::header) borders.push_back(piece.record_offset);
    }
    borders.push_back(chunk.block->text().size());
    return borders;
}

}  // namespace

void mark_records(std::span<const Input> inputs, const PatternSet& patterns, const ScanOptions& options,
                  std::optional<bool> only, const std::function<void(MarkedRecords)>& receive) {
    scan(inputs, options, patterns.reach(), [&](const Chunk& chunk, InOrder& order) {
        if (chunk.segments.empty()) return;
        std::vector<bool> has_hit(chunk.segments.size());
        patterns.search(
            chunk, PatternSet::Scope::owned_in_any_order,
            [&](const Segment& segment, std::span<const Hit>) { has_hit[chunk.index_of(segment)] = true; });
        const std::vector<std::size_t> borders = text_borders(chunk);
        MarkedRecords records;
        for (std::size_t i = 0; i < has_hit.size(); ++i) {
            const Segment& segment = chunk.segments[i];
            if (only && segment.first && segment.last && has_hit[i] != *only) continue;
            records.text += chunk.block->text().substr(borders[i], borders[i + 1] - borders[i]);
            records.ids += segment.id;
            records.parts.push_back({records.text.size(), records.ids.size(), has_hit[i], segment.last});
        }
        const std::size_t bytes = records.text.capacity() + records.ids.capacity() +
                                  records.parts.capacity() * sizeof(MarkedRecords::Part);
        order.post([&receive, records = std::move(records)]() mutable { receive(std::move(records)); },
                   bytes);
    });
}

}  // namespace nucscan
