#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "nucscan/errors.hpp"
#include "nucscan/version.hpp"

// The whole installed interface of nucscan. It follows the rules of the commands of the same names.
//
// Positions are 0-based and half-open, on the forward strand. Across the origin of a circle, an end exceeds
// the record's length. Faults are thrown as UsageError or FileError; nothing is printed.
//
// A Locator, Amplifier or Digester is built once, and may be used by many threads at a time. Its results come
// in the order of the input, one call at a time, but perhaps on another thread. An exception from a callback
// ends the scan, and is thrown on to the caller.

namespace nucscan {

/// What to scan. Nothing is read until it is used.
struct Sequences {
    /// In any format and compression that the program reads.
    static Sequences from_files(std::vector<std::string> paths);
    /// The content of such a file.
    static Sequences from_text(std::string content);
    /// One record, with the id "sequence".
    static Sequences from_bases(std::string_view bases, bool circular = false);

    std::vector<std::string> paths{};
    /// Read after the files.
    std::optional<std::string> text{};
    /// Overrides each record's own mark.
    std::optional<bool> circular{};
    /// The FASTA file that CRAM input needs.
    std::string reference{};
    unsigned threads = 1;
    std::function<void(const std::string&)> on_warning{};
};

/// Where a result lies.
struct Interval {
    std::string file;
    std::string seq_id;
    std::uint64_t start;
    std::uint64_t end;
    /// '+' or '-'.
    char strand;
};

struct Pattern {
    std::string name;
    /// IUPAC letters, 5' to 3', with any decorations.
    std::string sequence;
};

struct LocateSettings {
    unsigned max_errors = 0;
    /// Counts insertions and deletions among the errors.
    bool indels = false;
    std::size_t clamp = 0;
};

struct Site : Interval {
    std::string pattern;
    unsigned errors;
    std::string matched;
    /// Empty without indels.
    std::string cigar;
};

class Locator {
public:
    explicit Locator(const std::vector<Pattern>& patterns, const LocateSettings& settings = {});
    static Locator from_file(const std::string& path, const LocateSettings& settings = {},
                             const std::function<void(const std::string&)>& on_warning = {});

    void locate(const Sequences& sequences, const std::function<void(const Site&)>& receive) const;

private:
    struct State;
    Locator() = default;
    std::shared_ptr<const State> state_;
};

struct Assay {
    std::string name;
    std::string forward;
    std::string reverse;
    std::string probe{};
};

struct PcrSettings {
    unsigned mismatches = 0;
    std::size_t clamp = 3;
    /// The defaults are a pair's own limits, or else 0 and 5000.
    std::optional<std::uint64_t> min_length{};
    std::optional<std::uint64_t> max_length{};
};

struct Amplicon : Interval {
    std::string pair;
    unsigned forward_mismatches;
    unsigned reverse_mismatches;
    /// Read from the forward primer.
    std::string bases;
};

class Amplifier {
public:
    explicit Amplifier(const std::vector<Assay>& assays, const PcrSettings& settings = {});
    static Amplifier from_file(const std::string& path, const PcrSettings& settings = {},
                               const std::function<void(const std::string&)>& on_warning = {});

    void amplify(const Sequences& sequences, const std::function<void(const Amplicon&)>& receive) const;

private:
    struct State;
    Amplifier() = default;
    std::shared_ptr<const State> state_;
};

struct DigestSettings {
    /// "dam", "dcm", "dam,dcm" or "none". Empty leaves methylation out of account.
    std::string methylation{};
    /// A REBASE file, in place of the built-in catalogue.
    std::string enzyme_file{};
};

/// The interval is the recognition site. A cut is the number of bases to its left.
struct RestrictionCut : Interval {
    std::string enzyme;
    std::uint64_t cut;
    std::uint64_t cut_bottom;
};

struct RestrictionFragment : Interval {
    /// The enzymes that cut at each end.
    std::vector<std::string> left;
    std::vector<std::string> right;
};

class Digester {
public:
    /// Names, the sets "commercial" and "all", or definitions such as "Name=G^AATTC".
    explicit Digester(const std::vector<std::string>& enzymes, const DigestSettings& settings = {});

    void cuts(const Sequences& sequences, const std::function<void(const RestrictionCut&)>& receive) const;
    void fragments(const Sequences& sequences,
                   const std::function<void(const RestrictionFragment&)>& receive) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

/// Gives the id and the letters of each record, for the functions on circles.
void read_sequences(const Sequences& sequences,
                    const std::function<void(std::string_view id, std::string_view bases)>& receive);

/// The query is the reference, reverse-complemented first for '-', rotated left by `offset`, with so many
/// edits.
struct CircleComparison {
    char strand;
    std::uint64_t offset;
    std::uint64_t edits;
};

/// Nothing if they are different molecules.
std::optional<CircleComparison> compare_circles(std::string_view reference, std::string_view query,
                                                double min_identity = 0.99);

/// The SEGUID v2, as "cdseguid=...".
std::string circle_id(std::string_view bases);

/// The least rotation over both strands, in the given letter case.
std::string canonical_circle(std::string_view bases);

/// Without the end that repeats the start.
std::string trim_circle(std::string_view bases, std::size_t min_overlap = 20, double min_identity = 1);

}  // namespace nucscan
