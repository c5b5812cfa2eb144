#pragma once

#include "nucscan/digest/catalogue.hpp"
#include "nucscan/digest/digest.hpp"
#include "nucscan/io/features.hpp"

namespace nucscan {

struct MapRequest {
    /// The record to draw. The default is the first.
    std::string record;
    /// The default is the record's id.
    std::string title;
    /// Empty means the commercial single cutters with sites of six bases or more, one of each specificity.
    std::vector<std::string> enzymes;
    std::optional<Bounds> cuts_per_enzyme;
    std::optional<Methylases> methylation;
    std::vector<Primer> primers;
    MatchRules primer_rules;
    bool with_features = true;
};

/// A feature or a primer, as it is drawn.
struct Annotation {
    enum class Kind : std::uint8_t { primer, gene, ribosomal_rna, small_rna, origin, signal, other };

    Kind kind;
    std::string name;
    std::vector<Range> parts;
    /// 1 or -1 for an arrow, and 0 for a box.
    int direction;

    [[nodiscard]] Range span() const { return {parts.front().begin, parts.back().end}; }
};

/// Everything that a map of one molecule shows.
struct MoleculeMap {
    std::string title;
    std::string description;
    std::vector<Enzyme> enzymes;  // those that cut
    /// The whole record as one step, ordered by cut.
    DigestStep digest;
    std::vector<Annotation> annotations;
    /// What was asked for but is not there to be seen.
    std::vector<std::string> notes;

    [[nodiscard]] std::uint64_t length() const { return digest.frontier; }
};

/// Throws UsageError or FileError.
MoleculeMap make_map(std::span<const Input> inputs, const MapRequest& request, const Catalogue& catalogue,
                     const ScanOptions& options);

}  // namespace nucscan
