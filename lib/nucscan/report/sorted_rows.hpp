#pragma once

#include <algorithm>
#include <optional>

#include "nucscan/bytes/spool.hpp"
#include "nucscan/report/placement.hpp"
#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/scan.hpp"

namespace nucscan {

/// Gathers the rows of all chunks in sorted order.
///
/// The last chunk of a circle can have rows that belong at its start: the second half of a split feature, or
/// one that the reach kept waiting. So a circle's rows are held back until it ends. Those that start in its
/// front positions are sorted, and the rest follow as they came.
class SortedRows {
    struct FrontRow {
        Placement placement;
        std::string text;

        auto operator<=>(const FrontRow&) const = default;
    };

    /// Rows of one circle, or of any number of records that need no holding back.
    struct Run {
        std::optional<RecordKey> circle;
        std::vector<FrontRow> front;
        std::string text;
    };

public:
    /// The rows of one chunk, made on its worker.
    class Part {
    public:
        Part(SortedRows& rows, InOrder& order) : rows_(rows), order_(order) {}

        /// Adds the rows of sorted items. `place(item)` gives a Placement in unrolled positions, and
        /// `write(text, item, start, end)` appends one row.
        template <typename Item, typename Place, typename Write>
        void add(const Segment& segment, std::span<const Item> items, Place place, Write write) {
            if (!segment.circular || rows_.front_size_ == 0) {
                for (const Item& item : items) {
                    const Placement placement = place(item);
                    write(run_for(std::nullopt).text, item, placement.start, placement.end);
                }
                return;
            }
            for (const auto& [placement, item] :
                 rows_of(items, place, segment.last ? segment.length : 0, rows_.split_)) {
                Run& run = run_for(segment.record);
                const bool is_front = placement.start < rows_.front_size_;
                if (is_front) run.front.push_back({placement, {}});
                write(is_front ? run.front.back().text : run.text, *item, placement.start, placement.end);
            }
        }

        void flush();

    private:
        Run& run_for(const std::optional<RecordKey>& circle) {
            if (run_.circle != circle || run_.text.size() > 1 << 18) flush();
            run_.circle = circle;
            return run_;
        }

        SortedRows& rows_;
        InOrder& order_;
        Run run_;
    };

    SortedRows(Sink& sink, const ReportOptions& options, Reach reach);

    /// Writes what is still held back.
    void finish();

private:
    void take(const Run& run);

    Sink& sink_;
    bool split_;
    std::uint64_t front_size_;
    std::optional<RecordKey> circle_;
    std::vector<FrontRow> front_;
    Spool held_;
};

}  // namespace nucscan
