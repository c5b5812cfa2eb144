#include <algorithm>

#include "nucscan/match/piece_filter.hpp"
#include "nucscan/scan/search_method.hpp"
#include "nucscan/sequence/genetic_code.hpp"
#include "nucscan/sequence/strand_view.hpp"

namespace nucscan {
namespace {

/// One IUPAC codon covers all codons of an amino acid. A peptide with K mismatches has one of K + 1 sections
/// intact, so those are sought as IUPAC strings, and the places found are translated.
class PeptideSearch final : public SearchMethod {
public:
    PeptideSearch(std::span<const Query> queries, const SearchOptions& options)
        : queries_(queries), rules_(options.rules), code_(options.genetic_code.value_or(1)) {
        const std::size_t sections = rules_.max_errors + 1;
        std::array<std::string, 128> codons;
        for (QueryId id = 0; id < queries.size(); ++id) {
            std::string covering;
            for (const char amino_acid : queries[id].letters) {
                std::string& codon = codons[static_cast<unsigned char>(amino_acid)];
                covering += codon.empty() ? codon = code_.covering_codon(amino_acid) : codon;
            }
            if (queries[id].reverse) covering = reverse_complement(covering);
            longest_ = std::max(longest_, covering.size());
            for (std::size_t i = 0; i < sections; ++i) {
                const auto border = [&](std::size_t section) {
                    return section * queries[id].letters.size() / sections * 3;
                };
                filter_.add(std::string_view(covering).substr(border(i), border(i + 1) - border(i)), id,
                            border(i));
            }
        }
        filter_.compile(options.algorithm, *options.kernels, options.expected_bases);
    }

    [[nodiscard]] Reach reach() const override { return {0, longest_ - 1}; }
    [[nodiscard]] std::string describe() const override { return "translation, after " + filter_.describe(); }

    void find(const Chunk& chunk, Range starts, HitList& hits) const override {
        const PackedBases& text = chunk.bases;
        const Range around{starts.begin, std::min(text.size(), starts.end + longest_)};
        for (const auto& [query, start] : filter_.find(text, around, starts.size() > 64)) {
            const auto position = static_cast<std::size_t>(start);
            if (position >= starts.begin && position < starts.end) verify(query, text, position, hits);
        }
        for (const Range& range : doubtful_ranges(text, around, longest_, rules_.ambiguity)) {
            for (std::size_t start = std::max(range.begin, starts.begin);
                 start < std::min(range.end, starts.end); ++start) {
                for (QueryId query = 0; query < queries_.size(); ++query) verify(query, text, start, hits);
            }
        }
    }

    [[nodiscard]] std::string mark_differences(const Hit& hit, std::span<char> matched) const override {
        for (const char amino_acid : queries_[hit.query].letters) {
            if (!encodes({base_set(matched[0]), base_set(matched[1]), base_set(matched[2])}, amino_acid)) {
                for (char& letter : matched.first(3)) letter = to_lower(letter);
            }
            matched = matched.subspan(3);
        }
        return {};
    }

private:
    using Codon = std::array<BaseSet, 3>;

    [[nodiscard]] bool encodes(Codon codon, char amino_acid) const {
        const AminoAcidSet meanings = code_.meanings(codon[0], codon[1], codon[2]);
        const AminoAcidSet allowed = amino_acid_set(amino_acid);
        return (meanings & allowed) != 0 &&
               (rules_.ambiguity == Ambiguity::possible || (meanings & ~allowed) == 0);
    }

    void verify(QueryId id, const PackedBases& text, std::size_t start, HitList& hits) const {
        const Query& query = queries_[id];
        const std::size_t length = 3 * query.letters.size();
        if (start + length > text.size()) return;
        const StrandView view(text, {start, start + length}, query.reverse);
        unsigned errors = 0;
        std::size_t unknown = 0;
        for (std::size_t i = 0; i < query.letters.size(); ++i) {
            const Codon codon{view[3 * i], view[3 * i + 1], view[3 * i + 2]};
            unknown += static_cast<std::size_t>(std::ranges::count(codon, any_base));
            if (encodes(codon, query.letters[i])) continue;
            if (++errors > rules_.max_errors || i + rules_.clamp >= query.letters.size()) return;
        }
        if (rules_.ambiguity == Ambiguity::strict || 2 * unknown <= length)
            hits.add(start, length, id, errors);
    }

    std::span<const Query> queries_;
    MatchRules rules_;
    GeneticCode code_;
    std::size_t longest_ = 0;
    PieceFilter filter_;
};

}  // namespace

MethodPointer make_peptide_search(std::span<const Query> queries, const SearchOptions& options) {
    return std::make_unique<PeptideSearch>(queries, options);
}

}  // namespace nucscan
