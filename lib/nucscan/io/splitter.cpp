#include "nucscan/io/splitter.hpp"

#include "nucscan/base/text.hpp"

namespace nucscan {

void Splitter::warn(const std::string& cause, Pieces& pieces) const {
    pieces.warnings.push_back(concat(file_, ':', line_, ": ", cause));
}

void Splitter::check_header_size(std::size_t size) const {
    if (size > max_header_size) fail("the header line is longer than the limit of 1 MiB");
}

void Splitter::add_header(std::string_view header, std::size_t record_offset, Pieces& pieces) {
    ++records_;
    if (trim(header).empty()) {
        // An empty first column would make the output unreadable.
        header = pieces.made_up.emplace_back(concat("unnamed_", records_));
        warn(concat("a record has no name, and is called ", header), pieces);
    }
    pieces.list.push_back({Piece::Kind::header, static_cast<std::uint32_t>(record_offset), line_, header});
}

}  // namespace nucscan
