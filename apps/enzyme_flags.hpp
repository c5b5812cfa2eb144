#pragma once

#include "nucscan/digest/catalogue.hpp"
#include "nucscan/digest/digest.hpp"
#include "session.hpp"

namespace nucscan::app {

/// The flags that choose enzymes, for `digest` and `map`.
struct EnzymeFlags {
    std::vector<std::string> names;
    std::string file;
    std::string methylation;
    std::optional<std::uint64_t> min_cuts;
    std::optional<std::uint64_t> max_cuts;

    void declare(Command& command) {
        command.group("Enzymes");
        command.list("-e,--enzyme", "NAMES", names,
                     "A comma list of names, commercial, all, or Name=G^AATTC; repeatable");
        declare_file(command);
        command.text("--methylation", "dam,dcm", methylation,
                     "Leave out the sites that this methylation blocks");
        command.count("--min-cuts", min_cuts, "Keep the enzymes that cut a record at least so often");
        command.count("--max-cuts", max_cuts, "Keep the enzymes that cut a record at most so often");
    }

    void declare_file(Command& command) {
        command.text("--enzyme-file", "FILE", file, "A REBASE file, in place of the built-in catalogue");
    }

    [[nodiscard]] std::optional<Methylases> methylases() const {
        return methylation.empty() ? std::nullopt : std::optional(parse_methylases(methylation));
    }

    [[nodiscard]] std::optional<Bounds> cut_bounds() const {
        if (!min_cuts && !max_cuts) return std::nullopt;
        return Bounds{min_cuts.value_or(0), max_cuts.value_or(Bounds().max)};
    }
};

}  // namespace nucscan::app
