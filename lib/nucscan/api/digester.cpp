#include "nucscan/api/sequences.hpp"
#include "nucscan/digest/catalogue.hpp"
#include "nucscan/digest/fragments.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {

struct Digester::State : EnzymeSet {
    using EnzymeSet::EnzymeSet;
};

Digester::Digester(const std::vector<std::string>& enzymes, const DigestSettings& settings) {
    EnzymeOptions options;
    if (!settings.methylation.empty()) options.methylation = parse_methylases(settings.methylation);
    state_ = std::make_shared<State>(Catalogue::load(settings.enzyme_file).select(enzymes), options);
}

void Digester::cuts(const Sequences& sequences,
                    const std::function<void(const RestrictionCut&)>& receive) const {
    digest(inputs_of(sequences), *state_, options_of(sequences), {}, [&](const DigestStep& step) {
        for (const Cut& cut : step.cuts) {
            receive({{step.input->name, step.id, cut.site_start, cut.site_start + cut.site_length,
                      strand_sign(cut.reverse)},
                     state_->enzymes()[cut.enzyme].name,
                     static_cast<std::uint64_t>(cut.top),
                     static_cast<std::uint64_t>(cut.bottom)});
        }
    });
}

void Digester::fragments(const Sequences& sequences,
                         const std::function<void(const RestrictionFragment&)>& receive) const {
    const auto names = [this](const std::vector<std::uint32_t>& enzymes) {
        std::vector<std::string> result;
        result.reserve(enzymes.size());
        for (const std::uint32_t enzyme : enzymes) result.push_back(state_->enzymes()[enzyme].name);
        return result;
    };
    Fragmenter fragmenter;
    digest(inputs_of(sequences), *state_, options_of(sequences), {}, [&](const DigestStep& step) {
        fragmenter.take(step, [&](const Fragment& fragment) {
            const Interval place{step.input->name, step.id, fragment.start, fragment.end, '+'};
            receive({place, names(fragment.left), names(fragment.right)});
        });
    });
}

}  // namespace nucscan
