#include "fuzz.hpp"
#include "nucscan/digest/rebase.hpp"
#include "nucscan/errors.hpp"

namespace nucscan::fuzz {

void try_input(std::string_view bytes) {
    try {
        for (const Enzyme& enzyme : parse_rebase(bytes, "file")) {
            for (const Recognition& site : enzyme.sites) {
                require(
                    !site.site.empty() && site.site.find_first_not_of("ACGTRYSWKMBDHVN") == std::string::npos,
                    "a site is IUPAC letters");
                require(site.cuts.size() <= 2, "a site has at most two cuts");
                require(site.canonical().canonical() == site.canonical(), "the canonical form is stable");
            }
        }
    } catch (const FileError& error) {
        require(std::string_view(error.what()).starts_with("file:"), "an error names the file");
    }
}

}  // namespace nucscan::fuzz
