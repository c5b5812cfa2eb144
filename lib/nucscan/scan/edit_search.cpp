#include "nucscan/match/banded_alignment.hpp"
#include "nucscan/match/edit_pieces.hpp"
#include "nucscan/match/edit_verifier.hpp"
#include "nucscan/match/piece_filter.hpp"
#include "nucscan/scan/search_method.hpp"

// A match's "tip" is the boundary at its pattern's 3' end: its end on the forward strand, or its start on the
// reverse one. Pieces say where tips can be, and the verifier looks only there.

namespace nucscan {
namespace {

class EditSearch final : public SearchMethod {
public:
    EditSearch(std::span<const Query> queries, const SearchOptions& options)
        : queries_(queries),
          edits_(options.rules.max_errors),
          ambiguity_(options.rules.ambiguity),
          is_direct_(queries.size()) {
        double chance = 0;
        for (const Query& query : queries) {
            if (query.pattern == verifiers_.size()) verifiers_.emplace_back(query.letters, options.rules);
            longest_ = std::max(longest_, query.letters.size());
            chance += edit_pieces(query.letters, edits_, false).chance;
        }
        // Tolerant pieces are many, which pays once intact ones would be verified at one base in a hundred.
        const bool is_crowded = options.algorithm == "auto" && chance > 0.01;
        for (QueryId id = 0; id < queries.size(); ++id)
            add_pieces(id, is_crowded && filter_.size() < 4'000'000, options.algorithm == "auto");
        filter_.compile(options.algorithm, *options.kernels, options.expected_bases);
    }

    /// To judge a match, the ends within K of its own are needed, and those reach back by their length and K.
    [[nodiscard]] Reach reach() const override { return {3 * edits_, longest_ + 2 * edits_}; }

    [[nodiscard]] std::string describe() const override {
        return concat("Myers' bit vectors, after ", filter_.describe(), "; ",
                      std::ranges::count(is_direct_, true), " queries scanned directly");
    }

    void find(const Chunk& chunk, Range starts, HitList& hits) const override {
        const PackedBases& text = chunk.bases;
        const Range around{starts.begin - std::min(starts.begin, reach().before),
                           std::min(text.size(), starts.end + reach().after)};
        const std::vector<PieceFilter::Candidate> candidates = filter_.find(text, around, starts.size() > 64);
        const std::vector<Range> doubtful = doubtful_ranges(text, around, longest_ + 2 * edits_, ambiguity_);
        Workspace workspace;
        std::vector<Range> likely;
        std::vector<Range> tips;
        auto candidate = candidates.begin();
        for (QueryId id = 0; id < queries_.size(); ++id) {
            const auto length = static_cast<std::int64_t>(queries_[id].letters.size());
            const auto edits = static_cast<std::int64_t>(edits_);
            likely.clear();
            for (; candidate != candidates.end() && candidate->query == id; ++candidate) {
                const std::int64_t tip = candidate->start + (queries_[id].reverse ? 0 : length);
                likely.push_back({static_cast<std::size_t>(std::max<std::int64_t>(0, tip - edits)),
                                  static_cast<std::size_t>(std::max<std::int64_t>(0, tip + edits + 1))});
            }
            if (is_direct_[id]) likely.push_back({around.begin, around.end + 1});
            const auto middle = likely.insert(likely.end(), doubtful.begin(), doubtful.end());
            std::ranges::inplace_merge(likely, middle, {}, &Range::begin);
            // Reading on costs less than starting anew, and ends that compete stay in one range.
            tips.clear();
            for (const Range& range : likely) join_range(tips, range, queries_[id].letters.size() + edits_);
            for (const Range& range : tips) {
                verify(chunk, id, {std::max(range.begin, around.begin), std::min(range.end, around.end + 1)},
                       starts, workspace, hits);
            }
        }
    }

    [[nodiscard]] std::string mark_differences(const Hit& hit, std::span<char> matched) const override {
        const std::vector<BaseSet> sets = sets_of({matched.data(), matched.size()});
        const std::string operations = verifiers_[queries_[hit.query].pattern].operations(sets);
        auto letter = matched.begin();
        for (const char operation : operations) {
            if (operation == 'X' || operation == 'I') *letter = to_lower(*letter);
            if (operation != 'D') ++letter;
        }
        return to_cigar(operations);
    }

private:
    struct Workspace {
        MyersColumn column;
        std::vector<EditVerifier::End> ends;
    };

    void add_pieces(QueryId id, bool may_be_tolerant, bool may_be_direct) {
        const Query& query = queries_[id];
        const std::string letters =
            query.reverse ? reverse_complement(query.letters) : std::string(query.letters);
        EditPieces chosen = edit_pieces(letters, edits_, false);
        if (may_be_tolerant && chosen.chance > 1e-6) {
            EditPieces tolerant = edit_pieces(letters, edits_, true);
            if (2 * tolerant.chance < chosen.chance) chosen = std::move(tolerant);
        }
        // Each candidate costs about as much as reading the pattern's length twice.
        is_direct_[id] =
            may_be_direct && 2 * chosen.chance * static_cast<double>(letters.size() + edits_) > 1;
        if (is_direct_[id]) return;
        for (const EditPieces::Piece& piece : chosen.pieces) filter_.add(piece.letters, id, piece.offset);
    }

    /// An alignment must not span two records, so each is read by itself.
    void verify(const Chunk& chunk, QueryId id, Range tips, Range starts, Workspace& workspace,
                HitList& hits) const {
        const bool reverse = queries_[id].reverse;
        const EditVerifier& verifier = verifiers_[queries_[id].pattern];
        auto segment = std::ranges::partition_point(
            chunk.segments, [&](const Segment& other) { return other.bases.end < tips.begin; });
        for (; segment != chunk.segments.end() && segment->bases.begin < tips.end; ++segment) {
            const Range record = segment->bases;
            const Range own{std::max(tips.begin, record.begin), std::min(tips.end, record.end + 1)};
            if (own.empty()) continue;
            const StrandView view(chunk.bases, record, reverse);
            workspace.ends.clear();
            verifier.find_ends(view,
                               reverse ? Range{record.end + 1 - own.end, record.end + 1 - own.begin}
                                       : Range{own.begin - record.begin, own.end - record.begin},
                               workspace.column, workspace.ends);
            for (std::size_t i = 0; i < workspace.ends.size(); ++i) {
                const auto match = verifier.is_reported(workspace.ends, i)
                                       ? verifier.match_at(view, workspace.ends[i])
                                       : std::nullopt;
                const Range found = view.in_text(match.value_or(Range()));
                if (match && found.begin >= starts.begin && found.begin < starts.end)
                    hits.add(found.begin, found.size(), id, workspace.ends[i].edits);
            }
        }
    }

    std::span<const Query> queries_;
    std::size_t edits_;
    Ambiguity ambiguity_;
    std::size_t longest_ = 0;
    std::vector<EditVerifier> verifiers_;  // by pattern
    /// By query: whether it is too short for pieces, and every position is verified.
    std::vector<bool> is_direct_;
    PieceFilter filter_;
};

}  // namespace

MethodPointer make_edit_search(std::span<const Query> queries, const SearchOptions& options) {
    return std::make_unique<EditSearch>(queries, options);
}

}  // namespace nucscan
