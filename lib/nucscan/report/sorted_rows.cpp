#include "nucscan/report/sorted_rows.hpp"

#include <utility>

namespace nucscan {

void SortedRows::Part::flush() {
    if (run_.text.empty() && run_.front.empty()) return;
    const std::size_t bytes = run_.text.capacity() + sizeof(Run) + 2 * sizeof(FrontRow) * run_.front.size();
    order_.post([&rows = rows_, run = std::exchange(run_, {})] { rows.take(run); }, bytes);
}

SortedRows::SortedRows(Sink& sink, const ReportOptions& options, Reach reach)
    : sink_(sink),
      split_(options.splits_features()),
      front_size_(std::max<std::uint64_t>(reach.before, split_ ? 1 : 0)) {}

void SortedRows::take(const Run& run) {
    if (run.circle != circle_) finish();
    circle_ = run.circle;
    front_.insert(front_.end(), run.front.begin(), run.front.end());
    (circle_ ? held_ : sink_).write(run.text);
}

void SortedRows::finish() {
    std::ranges::sort(front_);
    for (const FrontRow& row : front_) sink_.write(row.text);
    front_.clear();
    held_.drain_into(sink_);
}

}  // namespace nucscan
