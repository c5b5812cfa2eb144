#include "nucscan/filter/filter.hpp"

#include <utility>

#include "nucscan/bytes/spool.hpp"
#include "nucscan/filter/mate_stream.hpp"

namespace nucscan {
namespace {

/// Holds a record's text until it is known whether the record is wanted.
class RecordWriter final : private Sink {
public:
    explicit RecordWriter(Sink& sink) : sink_(sink) {}

    void hold(std::string_view text) {
        held_.write(text);
        is_holding_ = true;
    }

    /// `text` is the record's last part.
    void finish(std::string_view text, bool wanted) {
        // A file may lack its last line end, which the next record needs.
        if (wanted && !ends_line_) write("\n");
        if (std::exchange(is_holding_, false)) {
            if (wanted) held_.drain_into(*this);
            held_.clear();
        }
        if (wanted) write(text);
    }

private:
    void write(std::string_view text) override {
        if (!text.empty()) ends_line_ = text.back() == '\n' || text.back() == '\r';
        sink_.write(text);
    }

    Sink& sink_;
    Spool held_;
    bool is_holding_ = false;
    bool ends_line_ = true;
};

/// Mates have the same name, but for a last /1 and /2, or the like.
bool are_mates(std::string_view a, std::string_view b) {
    if (a == b) return true;
    const std::size_t stem = a.size() - 1;
    return a.size() == b.size() && a.size() > 2 && a.substr(0, stem) == b.substr(0, stem) &&
           is_one_of(a.substr(stem - 1, 1), {"/", ".", "_"}) &&
           is_one_of(concat(a.back(), b.back()), {"12", "21"});
}

/// Calls `finish(id, text, has_hit)` for the last part of each record, and holds the earlier ones in
/// `writer`.
template <typename Finish>
void for_each_record(std::span<const Input> inputs, const PatternSet& patterns, const ScanOptions& options,
                     std::optional<bool> only, RecordWriter& writer, Finish finish) {
    bool has_hit = false;
    mark_records(inputs, patterns, options, only, [&](const MarkedRecords& records) {
        for (std::size_t i = 0; i < records.parts.size(); ++i) {
            has_hit = has_hit || records.parts[i].has_hit;
            if (records.parts[i].last) {
                finish(records.id_of(i), records.text_of(i), std::exchange(has_hit, false));
            } else {
                writer.hold(records.text_of(i));
            }
        }
    });
}

}  // namespace

void filter_records(std::span<const Input> inputs, const PatternSet& patterns, bool invert,
                    const ScanOptions& options, Sink& sink) {
    RecordWriter writer(sink);
    for_each_record(inputs, patterns, options, !invert, writer,
                    [&](std::string_view, std::string_view text, bool has_hit) {
                        writer.finish(text, has_hit != invert);
                    });
}

void filter_pairs(const Input& reads, const Input& mates, const PatternSet& patterns, bool invert,
                  const ScanOptions& options, Sink& read_sink, Sink& mate_sink) {
    std::mutex warning_mutex;
    ScanOptions halved = options;
    halved.threads = std::max(1U, options.threads / 2);
    halved.warn = [&](const std::string& warning) {
        const std::lock_guard lock(warning_mutex);
        options.warn(warning);
    };
    MateStream stream(mates, patterns, halved);
    RecordWriter read_writer(read_sink);
    RecordWriter mate_writer(mate_sink);
    std::uint64_t number = 0;
    for_each_record({&reads, 1}, patterns, halved, std::nullopt, read_writer,
                    [&](std::string_view id, std::string_view text, bool has_hit) {
                        ++number;
                        std::optional<MateStream::Part> mate = stream.next();
                        for (; mate && !mate->last; mate = stream.next()) {
                            has_hit = has_hit || mate->has_hit;
                            mate_writer.hold(mate->text);
                        }
                        if (!mate || !are_mates(id, mate->id)) {
                            throw FileError(mates.name,
                                            concat("the mates are out of step: record ", number, " is ",
                                                   mate ? in_quotes(mate->id) : "missing", " here, but ",
                                                   in_quotes(id), " in ", reads.name));
                        }
                        const bool wanted = (has_hit || mate->has_hit) != invert;
                        read_writer.finish(text, wanted);
                        mate_writer.finish(mate->text, wanted);
                    });
    if (stream.next()) {
        throw FileError(reads.name, concat("the mates are out of step: it ends after ", number,
                                           " records, and ", mates.name, " goes on"));
    }
}

}  // namespace nucscan
