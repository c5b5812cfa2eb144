#include "nucscan/scan/chunk_builder.hpp"

#include <algorithm>

#include "nucscan/io/letters.hpp"

namespace nucscan {
namespace {

Range first_of(Range range, std::size_t count) {
    return {range.begin, range.begin + std::min(count, range.size())};
}
Range last_of(Range range, std::size_t count) {
    return {range.end - std::min(count, range.size()), range.end};
}

}  // namespace

void ChunkBuilder::pack(const Block& block, const Input& input, std::size_t input_index) {
    chunk_.block = &block;
    chunk_.input = &input;
    input_index_ = input_index;
    packed_.clear();
    records_.clear();
    lead_ = {};
    block.throw_if_unread();
    for (const Piece& piece : block.pieces().list) {
        if (piece.kind == Piece::Kind::header) {
            const std::string_view id = record_id(piece.text);
            records_.push_back({id, topology_.is_circular(id, piece.text), {packed_.size(), packed_.size()}});
        } else if (piece.kind == Piece::Kind::bases || piece.kind == Piece::Kind::read_bases) {
            pack_letters(piece, input.name, kernels_, packed_);
            (records_.empty() ? lead_ : records_.back().bases).end = packed_.size();
        }
    }
    block.throw_if_failed();
}

void ChunkBuilder::extend(OpenRecord& record, const PackedBases& earlier_tail, Range bases) const {
    const Range recent = last_of(bases, reach_.total());
    record.tail.clear();
    record.tail.append(earlier_tail, last_of({0, earlier_tail.size()}, reach_.total() - recent.size()));
    record.tail.append(packed_, recent);
    if (record.circular) record.head.append(packed_, first_of(bases, reach_.total() - record.head.size()));
    record.length += bases.size();
}

void ChunkBuilder::exchange(OpenRecord& open) {
    continued_ = open;
    extend(open, continued_.tail, lead_);
    continued_.head = open.head;
    if (records_.empty()) return;
    open.id = records_.back().id;
    open.number += records_.size();
    open.circular = records_.back().circular;
    open.length = 0;
    open.head.clear();
    extend(open, PackedBases(), records_.back().bases);
}

void ChunkBuilder::finish_segment(Segment& segment, std::uint64_t earlier_length, const PackedBases& head,
                                  Range head_range) {
    segment.fresh = last_of(segment.bases, segment.length - earlier_length);
    const std::uint64_t lead = segment.circular ? reach_.before : 0;
    const auto settled = [&](std::uint64_t length) {
        return std::max(lead + reach_.after, length) - reach_.after;
    };
    const std::uint64_t owned_end = segment.last ? segment.length + lead : settled(segment.length);
    if (segment.circular && segment.last && segment.length > 0) {
        // A circle that is shorter than the reach is repeated.
        std::size_t missing =
            reach_.before + std::min<std::uint64_t>(reach_.after, segment.length + reach_.before);
        segment.bases.end += missing;
        for (; missing > 0; missing -= std::min(missing, head_range.size())) {
            chunk_.bases.append(head, first_of(head_range, missing));
        }
    }
    const auto index = [&](std::uint64_t position) {
        return std::min(segment.bases.end, segment.bases.begin + (position - segment.offset));
    };
    segment.owned = {index(settled(earlier_length)), index(owned_end)};
}

void ChunkBuilder::add_continued_segment() {
    // Filler before the tail lets the block's own bases be copied in whole words.
    const std::size_t tail = continued_.tail.size();
    chunk_.bases.append(any_base, words_for(tail) * word_bits - tail);
    const std::size_t begin = chunk_.bases.size();
    chunk_.bases.append(continued_.tail, {0, tail});
    chunk_.bases.append(packed_, lead_);
    Segment& segment =
        chunk_.segments.emplace_back(Segment{.id = continued_.id,
                                             .record = {input_index_, continued_.number},
                                             .circular = continued_.circular,
                                             .last = !records_.empty() || chunk_.block->is_last(),
                                             .bases = {begin, chunk_.bases.size()},
                                             .owned = {},
                                             .fresh = {},
                                             .offset = continued_.length - tail,
                                             .length = continued_.length + lead_.size()});
    finish_segment(segment, continued_.length, continued_.head, {0, continued_.head.size()});
}

const Chunk& ChunkBuilder::assemble() {
    chunk_.bases.clear();
    chunk_.segments.clear();
    if (continued_.number > 0) add_continued_segment();

    // Linear records in a row are copied in one go.
    Range uncopied{lead_.end, lead_.end};
    for (std::size_t i = 0; i < records_.size(); ++i) {
        const NewRecord& record = records_[i];
        const std::size_t begin = chunk_.bases.size() + uncopied.size();
        uncopied.end = record.bases.end;
        if (record.circular || i + 1 == records_.size()) {
            chunk_.bases.append(packed_, uncopied);
            uncopied.begin = uncopied.end;
        }
        Segment& segment =
            chunk_.segments.emplace_back(Segment{.id = record.id,
                                                 .record = {input_index_, continued_.number + i + 1},
                                                 .circular = record.circular,
                                                 .first = true,
                                                 .last = i + 1 < records_.size() || chunk_.block->is_last(),
                                                 .bases = {begin, begin + record.bases.size()},
                                                 .owned = {},
                                                 .fresh = {},
                                                 .length = record.bases.size()});
        finish_segment(segment, 0, packed_, record.bases);
    }
    return chunk_;
}

}  // namespace nucscan
