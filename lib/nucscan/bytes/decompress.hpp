#pragma once

#include "nucscan/bytes/source.hpp"

namespace nucscan {

struct DecompressOptions {
    /// Whether BGZF must end in its empty block. Without it, a file cut between blocks looks whole.
    bool check_bgzf_end = true;
    /// Whether to inflate with ISA-L, if the build has it.
    bool fast_inflate = true;
};

/// Takes off the layers of gzip, BGZF, xz, bzip2 and zstd that the content shows.
PeekablePointer decompress(SourcePointer source, const DecompressOptions& options);

}  // namespace nucscan
