#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nucscan {

/// What the opening lines of a GenBank or EMBL record say.
struct FlatFileHeader {
    /// The id, topology and description, as a FASTA header would give them.
    std::string fasta_header;
    std::optional<std::uint64_t> length;
    bool is_protein = false;
};

/// Whether this is a LOCUS or ID line.
bool starts_flat_file_record(std::string_view line);

/// Whether a line lies past all those that `parse_flat_file_header` needs.
bool ends_flat_file_header(std::string_view line);

FlatFileHeader parse_flat_file_header(std::string_view lines);

}  // namespace nucscan
