#include "nucscan/primers/primer_list.hpp"

#include "nucscan/errors.hpp"

namespace nucscan {

void PrimerList::fail(std::uint64_t line, const std::string& cause) const {
    throw FileError(file_, line, cause);
}

Primer& PrimerList::add(std::string_view name, std::string_view sequence, std::uint64_t line) {
    Oligo oligo = read_oligo(sequence, alphabet_);
    if (!oligo.is_valid()) {
        fail(line, concat("cannot read the sequence ", in_quotes(sequence),
                          name.empty() ? "" : " of " + in_quotes(name), ": ", oligo.fault));
    }
    std::string cleaned = clean_name(name);
    if (cleaned.empty()) cleaned = oligo.letters;
    return primers_.emplace_back(Primer{std::move(cleaned), std::move(oligo.letters)});
}

}  // namespace nucscan
