#include "nucscan/circle/aligner.hpp"

#include <edlib.h>

#include <algorithm>
#include <climits>

#include "nucscan/errors.hpp"

namespace nucscan {
namespace {

class Alignment {
public:
    Alignment(std::string_view query, std::string_view target, int most, EdlibAlignMode mode,
              EdlibAlignTask task) {
        if (std::max(query.size(), target.size()) > INT_MAX)
            throw Error("a stretch of over 2 Gbp cannot be aligned");
        result_ =
            edlibAlign(query.data(), static_cast<int>(query.size()), target.data(),
                       static_cast<int>(target.size()), edlibNewAlignConfig(most, mode, task, nullptr, 0));
    }
    Alignment(const Alignment&) = delete;
    Alignment& operator=(const Alignment&) = delete;
    ~Alignment() { edlibFreeAlignResult(result_); }

    const EdlibAlignResult* operator->() const { return &result_; }

private:
    EdlibAlignResult result_{};
};

int as_limit(std::size_t edits) {
    return static_cast<int>(std::min<std::size_t>(edits, INT_MAX / 2));
}

/// The time grows with the limit, so small ones are tried first.
std::optional<std::size_t> distance(std::string_view query, std::string_view target, std::size_t least,
                                    std::size_t most, EdlibAlignMode mode) {
    if (least > most) return std::nullopt;
    if (query.empty() || target.empty()) return least;
    for (std::size_t limit = least + 48;; limit *= 3) {
        const Alignment alignment(query, target, as_limit(std::min(limit, most)), mode, EDLIB_TASK_DISTANCE);
        if (alignment->editDistance >= 0) return alignment->editDistance;
        if (limit >= most) return std::nullopt;
    }
}

}  // namespace

std::optional<std::size_t> edit_distance(std::string_view a, std::string_view b, std::size_t most) {
    if (a == b) return 0;
    return distance(a, b, std::max(a.size(), b.size()) - std::min(a.size(), b.size()), most, EDLIB_MODE_NW);
}

std::optional<std::size_t> distance_to_prefix(std::string_view query, std::string_view target,
                                              std::size_t most) {
    return distance(query, target.substr(0, query.size() + most),
                    query.size() - std::min(query.size(), target.size()), most, EDLIB_MODE_SHW);
}

std::vector<std::size_t> best_starts(std::string_view query, std::string_view target, std::size_t most) {
    if (query.empty() || target.empty()) return {};
    // Edlib would align again for every end, and periodic text has very many. So it is shown the first few
    // only.
    const Alignment ends(query, target, as_limit(most), EDLIB_MODE_HW, EDLIB_TASK_DISTANCE);
    if (ends->editDistance < 0) return {};
    const int last_end = ends->endLocations[std::min(ends->numLocations, 4) - 1];
    const Alignment alignment(query, target.substr(0, static_cast<std::size_t>(std::max(last_end, 0)) + 1),
                              ends->editDistance, EDLIB_MODE_HW, EDLIB_TASK_LOC);
    return {alignment->startLocations, alignment->startLocations + alignment->numLocations};
}

std::vector<std::size_t> aligned_positions(std::string_view query, std::string_view target) {
    std::vector<std::size_t> positions{0};
    if (!query.empty() && !target.empty()) {
        const Alignment alignment(query, target, -1, EDLIB_MODE_NW, EDLIB_TASK_PATH);
        std::size_t position = 0;
        for (int i = 0; i < alignment->alignmentLength; ++i) {
            if (alignment->alignment[i] != EDLIB_EDOP_INSERT) ++position;
            if (alignment->alignment[i] != EDLIB_EDOP_DELETE) positions.push_back(position);
        }
    }
    positions.resize(query.size() + 1);
    positions.back() = target.size();
    return positions;
}

std::size_t edit_budget(std::size_t length, double min_identity) {
    // 0.99 is not exact in binary, and 1 edit in 100 bases must pass it.
    return static_cast<std::size_t>(static_cast<double>(length) * (1 - min_identity) + 1e-6);
}

}  // namespace nucscan
