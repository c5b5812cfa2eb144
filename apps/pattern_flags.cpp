#include "pattern_flags.hpp"

#include "nucscan/match/algorithms.hpp"

namespace nucscan::app {

void PatternFlags::declare(Command& command) {
    command.group("Patterns");
    command.list("-p,--pattern", "[NAME=]SEQ", patterns, "A pattern, or a comma list; repeatable");
    declare_files(command);
}

void PatternFlags::declare_files(Command& command) {
    command.list("-f,--pattern-file", "FILE", files,
                 "FASTA, a table, an order sheet or an ARTIC scheme; repeatable");
    command.text("--scheme-reference", "FASTA", scheme_reference,
                 "The genome of a scheme that has no sequences");
}

std::vector<std::string> PatternFlags::paths() const {
    std::vector<std::string> result = files;
    result.push_back(scheme_reference);
    return result;
}

void PatternFlags::require() const {
    if (patterns.empty() && files.empty())
        throw UsageError("give a pattern with -p, or a file of them with -f");
}

std::vector<Primer> PatternFlags::load(const Session& session, Alphabet alphabet) const {
    return collect_primers(patterns, files, {alphabet, scheme_reference}, session.warn());
}

void SearchFlags::declare(Command& command) {
    patterns.declare(command);
    command.group("Matching");
    declare_mismatches(command, mismatches);
    command.number("--edits", edits, "Substitutions, insertions and deletions allowed, in place of -m", 0U,
                   static_cast<unsigned>(max_inexact_pattern_length));
    command.number("--clamp", clamp, "Bases at the 3' end that must match (default 0)", std::size_t{0},
                   max_exact_pattern_length);
    declare_strand(command, strand);
    declare_ambiguous(command, ambiguous);
    command.flag("--peptide", peptide, "Patterns are amino acids, sought in all six frames");
    command.number("--genetic-code", genetic_code, "NCBI's table for --peptide (default 1)", 1U, 99U);
    command.choice("--algorithm", algorithm, algorithm_names(),
                   "The matcher; all give the same result (default auto)");
}

std::unique_ptr<PatternSet> SearchFlags::compile(Session& session) const {
    patterns.require();
    SearchOptions options = session.search_options();
    if (mismatches && edits) throw UsageError("choose one of --mismatches and --edits");
    if (genetic_code && !peptide) throw UsageError("--genetic-code goes with --peptide");
    options.rules = {edits.value_or(mismatches.value_or(0)), clamp, ambiguity_named(ambiguous)};
    options.indels = edits.has_value();
    if (peptide) options.genetic_code = genetic_code.value_or(1);
    options.strands = strands_named(strand);
    options.algorithm = algorithm;
    auto set = std::make_unique<PatternSet>(
        patterns.load(session, peptide ? Alphabet::amino_acids : Alphabet::nucleotides), options);
    session.explain(set->describe());
    return set;
}

void declare_strand(Command& command, std::string& target) {
    command.choice("--strand", target, {"both", "+", "-"}, "The strands to search (default both)");
}

Strands strands_named(const std::string& name) {
    return name == "+" ? Strands::forward : name == "-" ? Strands::reverse : Strands::both;
}

void declare_ambiguous(Command& command, std::string& target) {
    command.choice("--ambiguous", target, {"strict", "possible"},
                   "Whether all bases of an ambiguous letter must fit (the default), or one");
}

Ambiguity ambiguity_named(const std::string& name) {
    return name == "possible" ? Ambiguity::possible : Ambiguity::strict;
}

}  // namespace nucscan::app
