#pragma once

#include "nucscan/scan/pattern_set.hpp"

namespace nucscan {

/// The text of the records in one chunk, as it stands in the file, and which have a hit.
struct MarkedRecords {
    struct Part {
        std::size_t text_end;
        std::size_t id_end;
        bool has_hit;
        /// Whether the record ends here. If not, the next part goes on with it.
        bool last;
    };

    std::string text;
    std::string ids;
    std::vector<Part> parts;

    [[nodiscard]] std::string_view text_of(std::size_t part) const {
        return slice(text, part, &Part::text_end);
    }
    [[nodiscard]] std::string_view id_of(std::size_t part) const { return slice(ids, part, &Part::id_end); }

private:
    [[nodiscard]] std::string_view slice(std::string_view all, std::size_t part,
                                         std::size_t Part::*end) const {
        const std::size_t begin = part == 0 ? 0 : parts[part - 1].*end;
        return all.substr(begin, parts[part].*end - begin);
    }
};

/// Passes on all records in order. With `only`, those that are known at once to differ from it in having a
/// hit are left out.
void mark_records(std::span<const Input> inputs, const PatternSet& patterns, const ScanOptions& options,
                  std::optional<bool> only, const std::function<void(MarkedRecords)>& receive);

}  // namespace nucscan
