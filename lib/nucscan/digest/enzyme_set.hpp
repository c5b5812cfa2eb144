#pragma once

#include "nucscan/digest/methylation.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// Which cuts count near the ends of a linear record.
enum class EndRule : std::uint8_t {
    both_strands,    // must be cut strictly inside it
    forward_strand,  // must be
    any_site,
};

struct EnzymeOptions {
    /// Empty leaves methylation out of account.
    std::optional<Methylases> methylation;
    EndRule end_rule = EndRule::both_strands;
};

/// One double-strand cut. On a circle all positions are below its length.
struct Cut {
    std::int64_t top;
    std::int64_t bottom;
    std::uint64_t site_start;
    std::uint32_t site_length;
    std::uint32_t enzyme;
    CutPair offsets;  // from `site_start`
    bool reverse;
    /// The forward strand's bases between the two cuts, if they were asked for.
    std::string overhang{};
};

/// Enzymes, made ready to cut chunks. Each site is sought once, however many enzymes have it.
class EnzymeSet {
public:
    EnzymeSet(std::vector<Enzyme> enzymes, const EnzymeOptions& options, SearchOptions search = {});

    [[nodiscard]] const std::vector<Enzyme>& enzymes() const { return enzymes_; }
    [[nodiscard]] Reach reach() const { return reach_; }
    [[nodiscard]] std::string describe() const { return sites_->describe(); }

    /// The cuts of the sites that each segment owns, by segment, in the order of the sites.
    [[nodiscard]] std::vector<std::vector<Cut>> cut(const Chunk& chunk, bool with_overhangs) const;

    /// Tells, for each segment that has any cuts, how many each enzyme makes. It may come in several parts.
    void count(const Chunk& chunk,
               const std::function<void(const Segment&, std::size_t enzyme, std::uint64_t)>& add) const;

private:
    struct StrandCut {
        CutPair offsets;
        bool reverse;

        auto operator<=>(const StrandCut&) const = default;
    };

    /// The enzymes that treat one site in the same way.
    struct Behaviour {
        /// The distinct cuts by which strands match: 1 is forward, 2 is reverse, and 3 both.
        std::array<std::vector<StrandCut>, 4> cuts;
        Methylases blocked;
        std::vector<std::uint32_t> enzymes;
    };

    void add_site(std::size_t pattern, const Recognition& site, bool is_flipped, std::size_t enzyme,
                  Methylases blocked);
    template <typename Visit>
    void visit_cuts(const Chunk& chunk, const Segment& segment, std::span<const Hit> hits, Visit visit) const;

    std::vector<Enzyme> enzymes_;
    EndRule end_rule_;
    std::vector<Behaviour> behaviours_;
    std::vector<std::vector<std::size_t>> behaviours_of_pattern_;
    /// Whether hits of one site can differ in their cuts: by methylation, or where both strands make the same
    /// cut.
    bool sites_differ_ = false;
    Reach reach_;
    std::unique_ptr<PatternSet> sites_;
};

}  // namespace nucscan
