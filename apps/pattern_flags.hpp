#pragma once

#include "nucscan/primers/primer_file.hpp"
#include "nucscan/scan/pattern_set.hpp"
#include "session.hpp"

namespace nucscan::app {

/// The flags that name patterns.
struct PatternFlags {
    std::vector<std::string> patterns;
    std::vector<std::string> files;
    std::string scheme_reference;

    void declare(Command& command);
    void declare_files(Command& command);
    /// The files that these flags read.
    [[nodiscard]] std::vector<std::string> paths() const;
    /// Throws UsageError if there are none.
    void require() const;
    [[nodiscard]] std::vector<Primer> load(const Session& session,
                                           Alphabet alphabet = Alphabet::nucleotides) const;
};

/// The flags that say what a match is, for `locate` and `filter`.
struct SearchFlags {
    PatternFlags patterns;
    std::optional<unsigned> mismatches;
    std::optional<unsigned> edits;
    bool peptide = false;
    std::optional<unsigned> genetic_code;
    std::size_t clamp = 0;
    std::string strand = "both";
    std::string ambiguous = "strict";
    std::string algorithm = "auto";

    void declare(Command& command);
    [[nodiscard]] std::unique_ptr<PatternSet> compile(Session& session) const;
};

template <typename Target>
void declare_mismatches(Command& command, Target& target) {
    command.number("-m,--mismatches", target, "Substitutions allowed (default 0)", 0U,
                   static_cast<unsigned>(max_inexact_pattern_length));
}
void declare_strand(Command& command, std::string& target);
Strands strands_named(const std::string& name);
void declare_ambiguous(Command& command, std::string& target);
Ambiguity ambiguity_named(const std::string& name);

}  // namespace nucscan::app
