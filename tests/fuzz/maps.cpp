#include "fuzz.hpp"
#include "nucscan/base/utf8.hpp"
#include "nucscan/figure/figures.hpp"

namespace nucscan::fuzz {

void try_input(std::string_view bytes) {
    static const Catalogue catalogue = Catalogue::load();
    if (!bytes.starts_with("LOCUS") && !bytes.starts_with("ID")) return;
    MapRequest request;
    request.enzymes = {"EcoRI,BamHI,BcgI"};
    try {
        const std::string page =
            make_page(make_map(std::array{Input::from_memory("file", bytes)}, request, catalogue, {}));
        require(is_utf8(page), "the page is UTF-8");
        require(page.find("<y") == std::string::npos, "names are escaped");
    } catch (const FileError& error) {
        require(std::string_view(error.what()).starts_with("file:"), "an error names the file");
    }
}

}  // namespace nucscan::fuzz
