#include "fuzz.hpp"
#include "nucscan/bytes/encoding.hpp"
#include "nucscan/primers/primer_file.hpp"

namespace nucscan::fuzz {

void try_input(std::string_view bytes) {
    try {
        const auto primers =
            parse_primers(read_text(open_memory(bytes), "file"), "file", {}, [](const std::string&) {});
        require(!primers.empty(), "a file without primers is an error");
        for (const Primer& primer : primers) {
            require(!primer.sequence.empty() &&
                        primer.sequence.find_first_not_of("ACGTRYSWKMBDHVN") == std::string::npos,
                    "a primer is IUPAC letters");
            require(!primer.name.empty() && primer.name.find_first_of(" \t\r\n") == std::string::npos,
                    "a name is one field");
        }
    } catch (const FileError& error) {
        require(std::string_view(error.what()).starts_with("file:"), "an error names the file");
    }
}

}  // namespace nucscan::fuzz
