#include "nucscan/api/sequences.hpp"
#include "nucscan/pcr/template.hpp"
#include "nucscan/primers/primer_file.hpp"
#include "nucscan/report/table_text.hpp"

namespace nucscan {
namespace {

PcrOptions pcr_options(const PcrSettings& settings) {
    PcrOptions options;
    options.rules = {settings.mismatches, settings.clamp};
    options.min_length = settings.min_length;
    options.max_length = settings.max_length;
    return options;
}

}  // namespace

struct Amplifier::State : Panel {
    using Panel::Panel;
};

Amplifier::Amplifier(const std::vector<Assay>& assays, const PcrSettings& settings) {
    std::vector<PrimerPair> pairs;
    for (const Assay& assay : assays) {
        pairs.push_back({assay.name,
                         {make_primer(assay.name + "_F", assay.forward)},
                         {make_primer(assay.name + "_R", assay.reverse)}});
        if (!assay.probe.empty()) pairs.back().probes = {make_primer(assay.name + "_PROBE", assay.probe)};
    }
    state_ = std::make_shared<State>(std::move(pairs), pcr_options(settings));
}

Amplifier Amplifier::from_file(const std::string& path, const PcrSettings& settings, const Warn& on_warning) {
    const Warn warn = or_ignore(on_warning);
    Amplifier amplifier;
    amplifier.state_ = std::make_shared<State>(
        pair_primers(collect_primers({}, {&path, 1}, {}, warn), false, path, warn), pcr_options(settings));
    return amplifier;
}

void Amplifier::amplify(const Sequences& sequences,
                        const std::function<void(const Amplicon&)>& receive) const {
    const Panel& panel = *state_;
    const std::vector<Input> inputs = inputs_of(sequences);
    scan(inputs, options_of(sequences), panel.reach(), [&](const Chunk& chunk, InOrder& order) {
        for_each_template(chunk, panel, [&](const Segment& segment, const Template& bound) {
            bound.amplify([&](std::span<const Product> products) {
                for (const Product& product : products) {
                    Amplicon amplicon{
                        {chunk.input->name, std::string(segment.id), segment.position(product.left.start),
                         segment.position(product.right.end()), strand_sign(product.reverse)},
                        panel.origin_name(product.origin),
                        product.forward_hit().errors,
                        product.reverse_hit().errors,
                        product_sequence(chunk, panel, product, false)};
                    order.post([&receive, amplicon = std::move(amplicon)] { receive(amplicon); },
                               sizeof(Amplicon) + product.bases().size());
                }
            });
        });
    });
}

}  // namespace nucscan
