#include "nucscan/scan/tally.hpp"

#include <utility>

namespace nucscan {

void Tally::Part::flush() {
    if (entries_.empty()) return;
    const std::size_t bytes = entries_.capacity() * sizeof(Entry);
    order_.post(
        [&tally = tally_, input = input_, entries = std::exchange(entries_, {})] {
            for (const Entry& entry : entries) {
                const RecordKey record{input, entry.record};
                tally.counts_[entry.index].finds += entry.finds;
                if (std::exchange(tally.latest_[entry.index], record) != record)
                    ++tally.counts_[entry.index].records;
            }
        },
        bytes);
}

}  // namespace nucscan
