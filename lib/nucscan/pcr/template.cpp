#include "nucscan/pcr/template.hpp"

#include <algorithm>

namespace nucscan {
namespace {

constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

std::size_t side_key(std::size_t pair, bool is_reverse) {
    return 2 * pair + (is_reverse ? 1 : 0);
}

std::vector<std::vector<Hit>> hits_by_segment(const Chunk& chunk, const PatternSet& patterns) {
    std::vector<std::vector<Hit>> result(chunk.segments.size());
    patterns.search(chunk, PatternSet::Scope::all, [&](const Segment& segment, std::span<const Hit> hits) {
        std::ranges::copy(hits, std::back_inserter(result[chunk.index_of(segment)]));
    });
    return result;
}

}  // namespace

const char* dropout_reason(unsigned steps) {
    if ((steps & forward_binds) == 0) return (steps & reverse_binds) == 0 ? "no_primers" : "no_forward";
    if ((steps & reverse_binds) == 0) return "no_reverse";
    return (steps & well_placed) == 0 ? "placement" : "no_probe";
}

Template::Template(const Panel& panel, const Segment& segment, std::vector<Hit> primer_hits,
                   std::span<const Hit> probe_hits)
    : panel_(panel), segment_(segment), hits_(std::move(primer_hits)) {
    for (const Hit& hit : hits_) {
        if (!panel.primers().is_reverse(hit)) continue;
        const Panel::Member& member = panel.member(hit);
        by_side_.push_back({side_key(member.pair, member.is_reverse), hit});
        if (panel.is_multiplex()) by_tube_.push_back({member.tube, hit});
        longest_hit_ = std::max<std::size_t>(longest_hit_, hit.length);
    }
    for (const Hit& hit : probe_hits) probes_.push_back({panel.pair_of_probe(hit), hit});
    for (auto* list : {&by_side_, &by_tube_, &probes_}) std::ranges::stable_sort(*list, {}, &Filed::key);

    earliest_probe_end_.resize(probes_.size());
    for (std::size_t i = probes_.size(); i-- > 0;) {
        const bool has_next = i + 1 < probes_.size() && probes_[i + 1].key == probes_[i].key;
        earliest_probe_end_[i] =
            std::min(probes_[i].hit.end(), has_next ? earliest_probe_end_[i + 1] : nowhere);
    }
}

std::span<const Template::Filed> Template::from(const std::vector<Filed>& list, std::size_t key,
                                                std::size_t start) {
    const auto place = [](const Filed& entry) {
        return std::pair<std::size_t, std::size_t>(entry.key, entry.hit.start);
    };
    return {std::ranges::lower_bound(list, std::pair(key, start), {}, place), list.end()};
}

std::size_t Template::past_probe(const Hit& left, std::size_t pair) const {
    if (panel_.pairs()[pair].probes.empty()) return left.end();
    const std::span<const Filed> later = from(probes_, pair, left.end());
    return later.empty() || later[0].key != pair ? nowhere
                                                 : earliest_probe_end_[probes_.size() - later.size()];
}

template <typename Visit>
void Template::for_each_partner(const std::vector<Filed>& list, std::size_t key, const Hit& left,
                                std::size_t earliest, LengthLimits limits, Visit visit) const {
    // The window opens where a product can be long enough, so that hits which make none are not walked over.
    const std::size_t opening = left.start + std::max<std::size_t>(limits.min, longest_hit_) - longest_hit_;
    const std::uint64_t longest = std::min(limits.max, segment_.length);
    for (const Filed& right : from(list, key, std::max(earliest, opening))) {
        if (right.key != key || right.hit.start >= left.start + longest) return;
        const std::size_t length = right.hit.end() - left.start;
        if (length >= limits.min && length <= longest && !visit(right.hit)) return;
    }
}

void Template::add_products(const Hit& left, std::vector<Product>& products) const {
    const Panel::Member& first = panel_.member(left);
    const auto add = [&](const Hit& right, bool within_pair) {
        const Panel::Member& second = panel_.member(right);
        if (second.tube == first.tube && (second.pair == first.pair) == within_pair) {
            products.push_back({left, right, panel_.origin_of(first.pair, second.pair),
                                first.is_reverse && !second.is_reverse});
        }
        return true;
    };
    const std::size_t earliest = past_probe(left, first.pair);
    for (const bool is_reverse : {false, true}) {
        if (is_reverse == first.is_reverse && !panel_.is_multiplex()) continue;
        for_each_partner(by_side_, side_key(first.pair, is_reverse), left, earliest,
                         panel_.limits(first.pair), [&](const Hit& right) { return add(right, true); });
    }
    if (panel_.is_multiplex() && panel_.pairs().size() > 1) {
        for_each_partner(
            by_tube_, first.tube, left, left.end(), panel_.cross_limits(), [&](const Hit& right) {
                // The probe of either pair would show such a product, and one with no probe needs none.
                return right.start < std::min(earliest, past_probe(left, panel_.member(right).pair)) ||
                       add(right, false);
            });
    }
}

void Template::amplify(const std::function<void(std::span<const Product>)>& receive) const {
    std::vector<Product> products;
    const auto flush = [&] {
        std::ranges::sort(products, {}, [](const Product& product) {
            return std::tuple(product.left.start, product.right.end(), product.rank(),
                              product.forward_hit().query, product.reverse_hit().query);
        });
        if (!products.empty()) receive(products);
        products.clear();
    };
    for (const Hit& left : hits_) {
        if (!segment_.owns(left.start) || panel_.primers().is_reverse(left)) continue;
        if (products.size() >= 1024 && products.back().left.start != left.start) flush();
        add_products(left, products);
    }
    flush();
}

void Template::assess(const std::function<void(std::size_t, PcrStep)>& receive) const {
    for (const Hit& left : hits_) {
        const Panel::Member& member = panel_.member(left);
        receive(member.pair, member.is_reverse ? reverse_binds : forward_binds);
        if (!segment_.owns(left.start) || panel_.primers().is_reverse(left)) continue;
        for (const PcrStep step : {well_placed, amplifies}) {
            for_each_partner(by_side_, side_key(member.pair, !member.is_reverse), left,
                             step == amplifies ? past_probe(left, member.pair) : left.end(),
                             panel_.limits(member.pair), [&](const Hit& right) {
                                 if (panel_.member(right).tube != member.tube) return true;
                                 receive(member.pair, step);
                                 return false;
                             });
        }
    }
}

void for_each_template(const Chunk& chunk, const Panel& panel,
                       const std::function<void(const Segment&, const Template&)>& visit) {
    std::vector<std::vector<Hit>> primer_hits = hits_by_segment(chunk, panel.primers());
    if (std::ranges::all_of(primer_hits, &std::vector<Hit>::empty)) return;
    const auto probe_hits = panel.probes() != nullptr ? hits_by_segment(chunk, *panel.probes())
                                                      : std::vector<std::vector<Hit>>(primer_hits.size());
    for (std::size_t i = 0; i < primer_hits.size(); ++i) {
        if (primer_hits[i].empty()) continue;
        visit(chunk.segments[i],
              Template(panel, chunk.segments[i], std::move(primer_hits[i]), probe_hits[i]));
    }
}

std::string product_sequence(const Chunk& chunk, const Panel& panel, const Product& product,
                             bool trim_primers) {
    const std::string letters = trim_primers
                                    ? chunk.bases.letters({product.left.end(), product.right.start})
                                    : panel.member(product.left).tail + chunk.bases.letters(product.bases()) +
                                          reverse_complement(panel.member(product.right).tail);
    return product.reverse ? reverse_complement(letters) : letters;
}

}  // namespace nucscan
