#pragma once

#include <string>
#include <string_view>

namespace nucscan::test {

/// One member of "gzip", "xz", "bzip2" or "zstd"; or "bgzf" in blocks of `block_size`, with the end block.
std::string compress(std::string_view format, std::string_view text, std::size_t block_size = 100);

}  // namespace nucscan::test
