#pragma once

#include "nucscan/pcr/panel.hpp"

namespace nucscan {

/// A primer's hit on the forward strand, and at or after its end another's on the reverse strand.
struct Product {
    Hit left;
    Hit right;
    /// See Panel::origin_of.
    std::size_t origin;
    /// Whether the forward primer is the right one.
    bool reverse;

    [[nodiscard]] const Hit& forward_hit() const { return reverse ? right : left; }
    [[nodiscard]] const Hit& reverse_hit() const { return reverse ? left : right; }
    [[nodiscard]] Range bases() const { return {left.start, right.end()}; }
    /// Orders the products with the same ends.
    [[nodiscard]] std::uint64_t rank() const { return 2 * origin + (reverse ? 1 : 0); }
};

/// How far a pair got on a record. The steps of its segments are combined by OR.
enum PcrStep : std::uint8_t { forward_binds = 1, reverse_binds = 2, well_placed = 4, amplifies = 8 };

/// The reason for a dropout, from the steps of a pair that does not amplify.
const char* dropout_reason(unsigned steps);

/// The hits of a panel on one segment. The scan's reach is the longest product, so a segment holds all of
/// each product that starts in it, and nothing is carried from one to the next.
class Template {
public:
    Template(const Panel& panel, const Segment& segment, std::vector<Hit> primer_hits,
             std::span<const Hit> probe_hits);

    /// Passes on the products that start in the segment, sorted, in batches that never divide those of one
    /// start.
    void amplify(const std::function<void(std::span<const Product>)>& receive) const;

    /// Tells the steps that each pair reaches here, without listing any products.
    void assess(const std::function<void(std::size_t pair, PcrStep)>& receive) const;

private:
    /// A hit in a list that is sorted by key, then start.
    struct Filed {
        std::size_t key;
        Hit hit;
    };

    static std::span<const Filed> from(const std::vector<Filed>& list, std::size_t key, std::size_t start);
    /// Where the first probe of `pair` after `left` ends. With no probes to find, where `left` ends.
    [[nodiscard]] std::size_t past_probe(const Hit& left, std::size_t pair) const;
    /// Calls `visit` with the hits under `key` that make a product with `left`, until it returns false.
    template <typename Visit>
    void for_each_partner(const std::vector<Filed>& list, std::size_t key, const Hit& left,
                          std::size_t earliest, LengthLimits limits, Visit visit) const;
    void add_products(const Hit& left, std::vector<Product>& products) const;

    const Panel& panel_;
    const Segment& segment_;
    std::vector<Hit> hits_;
    // The hits on the reverse strand: by pair and side, and under multiplexing also by tube.
    std::vector<Filed> by_side_;
    std::vector<Filed> by_tube_;
    std::size_t longest_hit_ = 0;
    std::vector<Filed> probes_;  // by pair
    /// For each of those, the earliest end of it and the later ones of its pair.
    std::vector<std::size_t> earliest_probe_end_;
};

/// Calls `visit` for each segment of the chunk that any primer binds.
void for_each_template(const Chunk& chunk, const Panel& panel,
                       const std::function<void(const Segment&, const Template&)>& visit);

/// The template's bases as read from the forward primer, with the primers' tails; or the insert alone.
std::string product_sequence(const Chunk& chunk, const Panel& panel, const Product& product,
                             bool trim_primers);

}  // namespace nucscan
