#include "nucscan/pcr/panel.hpp"

#include <algorithm>
#include <map>

namespace nucscan {
namespace {

LengthLimits limits_of(const PrimerPair& pair, const PcrOptions& options) {
    const std::optional<LengthLimits> own =
        pair.forward.empty() ? std::nullopt : pair.forward.front().lengths;
    const std::uint64_t min = options.min_length.value_or(0);
    if (!own) return {min, options.max_length.value_or(PcrOptions::default_max_length)};
    return {std::max(own->min, min), std::min(own->max, options.max_length.value_or(own->max))};
}

}  // namespace

Panel::Panel(std::vector<PrimerPair> pairs, const PcrOptions& options, SearchOptions search)
    : pairs_(std::move(pairs)), multiplex_(options.multiplex), cross_limits_(limits_of({}, options)) {
    std::vector<Primer> binding_parts;
    std::vector<Primer> probes;
    std::map<std::string, std::size_t> pools;
    std::uint64_t longest = multiplex_ ? cross_limits_.max : 0;
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
        const PrimerPair& pair = pairs_[index];
        limits_.push_back(limits_of(pair, options));
        longest = std::max(longest, limits_.back().max);
        for (const bool is_reverse : {false, true}) {
            for (const Primer& primer : is_reverse ? pair.reverse : pair.forward) {
                const std::size_t length = primer.sequence.size();
                const std::size_t tail = options.anneal == 0 ? 0 : length - std::min(length, options.anneal);
                const std::size_t tube =
                    multiplex_ ? pools.emplace(primer.pool, pools.size()).first->second : index;
                members_.push_back({primer, index, is_reverse, tube, primer.sequence.substr(0, tail)});
                binding_parts.push_back({primer.name, primer.sequence.substr(tail)});
            }
        }
        probes.insert(probes.end(), pair.probes.begin(), pair.probes.end());
        pair_of_probe_.resize(probes.size(), index);
    }
    if (options.min_length > (options.max_length ? options.max_length : longest)) {
        throw UsageError(
            concat("--min-length is above --max-length, which is ", options.max_length.value_or(longest)));
    }
    if (longest > PcrOptions::longest_product)
        throw UsageError("the longest product is over the limit of 1 Gbp");

    search.rules = options.rules;
    search.strands = Strands::both;
    search.merge_palindromes = false;
    primers_ = std::make_unique<PatternSet>(std::move(binding_parts), search);
    reach_.after = std::max<std::size_t>(longest, primers_->reach().after);
    if (probes.empty()) return;
    // A probe is not extended, so its 3' end is like the rest.
    search.rules = {options.probe_mismatches.value_or(options.rules.max_errors), 0, options.rules.ambiguity};
    probes_ = std::make_unique<PatternSet>(std::move(probes), search);
}

std::size_t Panel::origin_of(std::size_t first_pair, std::size_t second_pair) const {
    const auto [low, high] = std::minmax(first_pair, second_pair);
    return low == high ? low : (low + 1) * pairs_.size() + high;
}

std::string Panel::origin_name(std::size_t origin) const {
    const std::string& last = pairs_[origin % pairs_.size()].name;
    return origin < pairs_.size() ? last : concat(pairs_[origin / pairs_.size() - 1].name, '+', last);
}

}  // namespace nucscan
