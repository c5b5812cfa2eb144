#include "fuzz.hpp"
#include "nucscan/report/locate_report.hpp"
#include "nucscan/scan/one_molecule.hpp"

// Three bytes of settings, then patterns between commas, a newline, and the sequence.

namespace nucscan::fuzz {
namespace {

/// Any byte gives a letter, and a letter itself.
std::string letters_of(std::string_view bytes, bool with_gaps) {
    std::string letters;
    for (const char byte : bytes) {
        const BaseSet set = base_set(byte);
        letters += letter_of(set == not_a_base || (set == gap && !with_gaps)
                                 ? set_of_code(static_cast<unsigned char>(byte) % 4)
                                 : set);
    }
    return letters;
}

}  // namespace

void try_input(std::string_view bytes) {
    if (bytes.size() < 4 || bytes.size() > 600) return;
    const auto setting = [&](std::size_t i) {
        return static_cast<unsigned>(static_cast<unsigned char>(bytes[i]));
    };
    SearchOptions options;
    options.rules = {setting(0) % 5, setting(1) % 4,
                     setting(1) / 4 % 2 == 1 ? Ambiguity::possible : Ambiguity::strict};
    options.indels = setting(1) / 8 % 2 == 1;
    std::string_view rest = bytes.substr(3);
    std::vector<Primer> patterns;
    for (const std::string_view pattern : split(take_line(rest), ',')) {
        if (pattern.size() > options.rules.max_errors)
            patterns.push_back({concat(patterns.size()), letters_of(pattern, false)});
    }
    if (patterns.empty()) return;

    const OneMolecule molecule(letters_of(rest, true), setting(2) % 2 == 1, {});
    const auto rows = [&](const std::string& algorithm, const simd::Kernels* kernels) {
        options.algorithm = algorithm;
        options.kernels = kernels;
        StringSink sink;
        write_hits(molecule.inputs(), PatternSet(patterns, options), molecule.options(), {}, sink);
        return sink.take();
    };
    const auto kernels = simd::supported_kernels();
    const auto names = algorithm_names();
    const std::string expected = rows("naive", kernels.back());
    require(rows("auto", kernels[setting(2) / 2 % kernels.size()]) == expected, "auto agrees with naive");
    require(rows(names[setting(0) / 5 % names.size()], kernels.front()) == expected,
            "each matcher agrees with naive");
}

}  // namespace nucscan::fuzz
