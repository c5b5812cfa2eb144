#include <algorithm>
#include <utility>

#include "nucscan/api/sequences.hpp"
#include "nucscan/primers/primer_file.hpp"
#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

struct Locator::State : PatternSet {
    State(std::vector<Primer> primers, const LocateSettings& settings)
        : PatternSet(std::move(primers),
                     {.rules = {settings.max_errors, settings.clamp}, .indels = settings.indels}) {}
};

Locator::Locator(const std::vector<Pattern>& patterns, const LocateSettings& settings) {
    std::vector<Primer> primers;
    primers.reserve(patterns.size());
    for (const Pattern& pattern : patterns) primers.push_back(make_primer(pattern.name, pattern.sequence));
    state_ = std::make_shared<State>(std::move(primers), settings);
}

Locator Locator::from_file(const std::string& path, const LocateSettings& settings, const Warn& on_warning) {
    Locator locator;
    locator.state_ =
        std::make_shared<State>(collect_primers({}, {&path, 1}, {}, or_ignore(on_warning)), settings);
    return locator;
}

void Locator::locate(const Sequences& sequences, const std::function<void(const Site&)>& receive) const {
    const PatternSet& patterns = *state_;
    // With indels, the sites at a circle's start are found last.
    std::vector<Site> held;
    const auto release = [&] {
        std::ranges::stable_sort(held, {}, &Site::start);
        for (const Site& site : std::exchange(held, {})) receive(site);
    };
    const std::vector<Input> inputs = inputs_of(sequences);
    RecordKey latest;
    scan(inputs, options_of(sequences), patterns.reach(), [&](const Chunk& chunk, InOrder& order) {
        patterns.search(
            chunk, PatternSet::Scope::owned, [&](const Segment& segment, std::span<const Hit> hits) {
                std::vector<Site> sites;
                std::size_t bytes = 0;
                for (const Hit& hit : hits) {
                    const std::uint64_t start = segment.position(hit.start) % segment.length;
                    Site& site =
                        sites.emplace_back(Site{{chunk.input->name, std::string(segment.id), start,
                                                 start + hit.length, strand_sign(patterns.is_reverse(hit))},
                                                patterns.patterns()[patterns.pattern_index(hit)].name,
                                                hit.errors,
                                                {},
                                                {}});
                    site.cigar = patterns.append_matched(chunk, hit, site.matched);
                    bytes += 2 * sizeof site + hit.length;
                }
                order.post(
                    [&, record = segment.record, waits = segment.circular && patterns.reach().before > 0,
                     sites = std::move(sites)] {
                        if (std::exchange(latest, record) != record) release();
                        for (const Site& site : sites) waits ? held.push_back(site) : receive(site);
                    },
                    bytes);
            });
    });
    release();
}

}  // namespace nucscan
