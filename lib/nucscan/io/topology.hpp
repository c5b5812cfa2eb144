#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace nucscan {

enum class Topology : std::uint8_t { linear, circular };

/// A header up to its first white space, a no-break space included.
std::string_view record_id(std::string_view header);

/// What a FASTA header says about its record, if anything. The first mark wins.
std::optional<Topology> marked_topology(std::string_view header);

/// The warning for a circular id that no record has.
std::string unknown_circle_warning(std::string_view id);

struct TopologyRules {
    /// Overrides the marks.
    std::optional<Topology> forced;
    /// Override both.
    std::set<std::string, std::less<>> circular_ids;

    [[nodiscard]] bool is_circular(std::string_view id, std::string_view header,
                                   Topology unmarked = Topology::linear) const {
        if (circular_ids.contains(id)) return true;
        return (forced ? *forced : marked_topology(header).value_or(unmarked)) == Topology::circular;
    }
};

}  // namespace nucscan
