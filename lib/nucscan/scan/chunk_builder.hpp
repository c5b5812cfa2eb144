#pragma once

#include "nucscan/io/topology.hpp"
#include "nucscan/scan/chunk.hpp"

namespace nucscan {

/// What the next chunk must know of the record that the last one ended in.
struct OpenRecord {
    std::string id;
    std::uint64_t number = 0;  // 0 before the first record
    bool circular = false;
    std::uint64_t length = 0;
    // Its last bases, and for a circle its first, as many as the reach.
    PackedBases tail;
    PackedBases head;
};

/// Makes chunks of blocks, in three steps. Only the short middle one has to be done in the order of the file.
class ChunkBuilder {
public:
    ChunkBuilder(Reach reach, const TopologyRules& topology, const simd::Kernels& kernels)
        : reach_(reach), topology_(topology), kernels_(kernels) {}

    /// Throws FileError at a letter that does not belong.
    void pack(const Block& block, const Input& input, std::size_t input_index);
    /// Takes what the previous chunk left, and leaves the same for the next.
    void exchange(OpenRecord& open);
    const Chunk& assemble();

private:
    struct NewRecord {
        std::string_view id;
        bool circular;
        Range bases;  // in `packed_`
    };

    void extend(OpenRecord& record, const PackedBases& earlier_tail, Range bases) const;
    void add_continued_segment();
    void finish_segment(Segment& segment, std::uint64_t earlier_length, const PackedBases& head,
                        Range head_range);

    Reach reach_;
    const TopologyRules& topology_;
    const simd::Kernels& kernels_;

    std::size_t input_index_ = 0;
    PackedBases packed_;
    Range lead_;  // the bases before the block's first header
    std::vector<NewRecord> records_;
    OpenRecord continued_;
    Chunk chunk_;
};

}  // namespace nucscan
