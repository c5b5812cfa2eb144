#include "nucscan/digest/fragments.hpp"

namespace nucscan {

void Fragmenter::take(const DigestStep& step, const std::function<void(const Fragment&)>& receive) {
    if (step.first) open_ = {};
    const auto close_at = [&](std::uint64_t end) {
        open_.end = end;
        ++open_.number;
        receive(open_);
    };
    // On a circle, what lies before the first cut belongs to the last fragment.
    std::uint64_t first_cut = 0;
    std::vector<std::uint32_t> first_enzymes;
    for (std::size_t i = 0; i < step.cuts.size();) {
        const std::int64_t position = step.cuts[i].top;
        const bool opens_circle = step.circular && i == 0;
        open_.right.clear();
        for (; i < step.cuts.size() && step.cuts[i].top == position; ++i) {
            if (open_.right.empty() || open_.right.back() != step.cuts[i].enzyme)
                open_.right.push_back(step.cuts[i].enzyme);
        }
        if (opens_circle) {
            first_cut = static_cast<std::uint64_t>(position);
            first_enzymes = open_.right;
        } else {
            close_at(static_cast<std::uint64_t>(position));
        }
        open_.start = static_cast<std::uint64_t>(position);
        open_.left.swap(open_.right);
    }
    if (!step.last || step.frontier == 0) return;
    open_.right = first_enzymes;
    close_at(step.frontier + first_cut);
}

void append_enzyme_names(std::string& text, const std::vector<std::uint32_t>& end,
                         std::span<const Enzyme> enzymes) {
    if (end.empty()) text += '.';
    for (const std::uint32_t enzyme : end) {
        if (enzyme != end.front()) text += ',';
        text += enzymes[enzyme].name;
    }
}

}  // namespace nucscan
