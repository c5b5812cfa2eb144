#include "nucscan/scan/tally.hpp"

#include <utility>

namespace nucscan {

void Tally::for_each(const std::function<void(std::size_t, const Count&)>& visit) const {
    for (std::size_t index = 0; index < listed_.size(); ++index) visit(index, listed_[index]);
    for (const auto& [index, count] : others_) visit(index, count);
}

void Tally::Part::flush() {
    if (entries_.empty()) return;
    const std::size_t bytes = entries_.capacity() * sizeof(Entry);
    order_.post(
        [&tally = tally_, input = input_, entries = std::exchange(entries_, {})] {
            for (const Entry& entry : entries) {
                const RecordKey record{input, entry.record};
                Count& count = entry.index < tally.listed_.size() ? tally.listed_[entry.index]
                                                                  : tally.others_[entry.index];
                count.finds += entry.finds;
                if (std::exchange(count.latest, record) != record) ++count.records;
            }
        },
        bytes);
}

}  // namespace nucscan
