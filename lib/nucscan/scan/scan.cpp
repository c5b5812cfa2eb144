#include "nucscan/scan/scan.hpp"

#include <sched.h>

#include <algorithm>
#include <fstream>
#include <list>
#include <optional>
#include <thread>

#include "nucscan/base/parallel.hpp"
#include "nucscan/io/record_reader.hpp"
#include "nucscan/scan/chunk_builder.hpp"

namespace nucscan {
namespace {

/// One input, while it is being read.
struct Stream {
    std::size_t index = 0;
    std::optional<BlockReader> reader;
    OpenRecord open_record;
    bool is_being_fetched = false;
    // How many blocks have passed each step that needs the file's order.
    std::uint64_t fetched = 0;
    std::uint64_t split = 0;
    std::uint64_t exchanged = 0;
};

/// Every worker takes a block through all steps, so that it stays in that worker's cache.
class Scan {
public:
    Scan(std::span<const Input> inputs, const ScanOptions& options, Reach reach, const ChunkJob& job)
        : inputs_(inputs),
          options_(options),
          read_options_(options.read),
          reach_(reach),
          job_(job),
          unseen_ids_(options.topology.circular_ids) {
        // The reach is searched twice, so it should be a small part of a chunk.
        if (reach.total() > 1 << 15)
            read_options_.block_size = std::min<std::size_t>(8 * reach.total(), 32 << 20);
    }

    ScanSummary run() {
        run_on_threads(options_.threads, [this] { work(); });
        if (sequencer_.failure()) std::rethrow_exception(sequencer_.failure());
        for (const std::string& id : unseen_ids_) options_.warn(unknown_circle_warning(id));
        return summary_;
    }

private:
    void work() noexcept {
        try {
            Block block;
            ChunkBuilder builder(reach_, options_.topology, *options_.kernels);
            while (const std::shared_ptr<Stream> stream = claim()) process(*stream, block, builder);
        } catch (...) {
            sequencer_.stop(std::current_exception());
        }
    }

    /// The earliest input that no one is reading. Going on to the next while one is busy keeps all threads at
    /// work on many small or compressed files.
    std::shared_ptr<Stream> claim() {
        std::shared_ptr<Stream> stream;
        auto lock = monitor_.lock();
        monitor_.wait(lock, [&] {
            if (sequencer_.failure() || (streams_.empty() && next_input_ == inputs_.size())) return true;
            stream = available_stream();
            return stream != nullptr;
        });
        if (stream) stream->is_being_fetched = true;
        return stream;
    }

    std::shared_ptr<Stream> available_stream() {
        const Ticket due = sequencer_.due();
        for (const auto& stream : streams_) {
            // The input that everything waits for may always go on a little.
            const bool is_awaited =
                stream->index == due.input && stream->fetched < due.block + options_.threads;
            if (!stream->is_being_fetched && (is_awaited || !sequencer_.is_backed_up())) return stream;
        }
        if (next_input_ == inputs_.size() || sequencer_.is_backed_up()) return nullptr;
        if (!streams_.empty() && !inputs_[next_input_].can_open_early) return nullptr;
        streams_.push_back(std::make_shared<Stream>());
        streams_.back()->index = next_input_++;
        return streams_.back();
    }

    void release(Stream& stream, bool exhausted) {
        auto lock = monitor_.lock();
        stream.is_being_fetched = false;
        ++stream.fetched;
        if (exhausted) streams_.remove_if([&](const auto& other) { return other.get() == &stream; });
        monitor_.notify(lock);
    }

    template <typename Step>
    void in_turn(std::uint64_t& passed, std::uint64_t block, Step step) {
        auto lock = monitor_.lock();
        monitor_.wait(lock, [&] { return passed == block || sequencer_.failure(); });
        if (sequencer_.failure()) throw Sequencer::Stopped();
        lock.unlock();
        step();
        lock = monitor_.lock();
        ++passed;
        monitor_.notify(lock);
    }

    /// A fault of the file waits for its turn like any result, so that the same one is always reported.
    template <typename Step>
    static bool succeeds(InOrder& order, Step step) {
        try {
            step();
            return true;
        } catch (const Error&) {
            order.post([failure = std::current_exception()] { std::rethrow_exception(failure); });
            return false;
        }
    }

    void process(Stream& stream, Block& block, ChunkBuilder& builder) {
        const Input& input = inputs_[stream.index];
        const std::uint64_t number = stream.fetched;
        InOrder order(sequencer_, {stream.index, number});
        if (number == 0)
            succeeds(order, [&] { stream.reader.emplace(input, read_options_, *options_.kernels); });
        if (!stream.reader) {
            release(stream, true);
            order.finish(true);
            return;
        }
        BlockReader& reader = *stream.reader;
        reader.fetch(block);
        release(stream, block.is_last());
        block.decode();
        in_turn(stream.split, number, [&] { reader.split(block); });
        for (const std::string& warning : block.pieces().warnings) {
            order.post([this, warning] { options_.warn(warning); }, warning.size());
        }
        const bool is_sound = succeeds(order, [&] { builder.pack(block, input, stream.index); });
        in_turn(stream.exchanged, number, [&] { builder.exchange(stream.open_record); });
        if (is_sound) {
            const Chunk& chunk = builder.assemble();
            take_stock(chunk, order);
            succeeds(order, [&] { job_(chunk, order); });
        }
        order.finish(block.is_last());
    }

    void take_stock(const Chunk& chunk, InOrder& order) {
        if (chunk.segments.empty() && chunk.block->is_last()) {
            order.post([this, input = chunk.input] { options_.warn(no_records_warning(input->name)); });
        }
        ScanSummary part;
        for (const Segment& segment : chunk.segments) {
            part.longest_record = std::max(part.longest_record, segment.length);
            if (!segment.first) continue;
            ++part.records;
            if (segment.circular && options_.topology.circular_ids.contains(segment.id)) {
                order.post([this, id = std::string(segment.id)] { unseen_ids_.erase(id); });
            }
        }
        order.post([this, part] {
            summary_.records += part.records;
            summary_.longest_record = std::max(summary_.longest_record, part.longest_record);
        });
    }

    std::span<const Input> inputs_;
    const ScanOptions& options_;
    ReadOptions read_options_;
    Reach reach_;
    const ChunkJob& job_;

    Monitor monitor_;
    Sequencer sequencer_{monitor_};
    std::list<std::shared_ptr<Stream>> streams_;  // those with more to fetch
    std::size_t next_input_ = 0;

    // Changed by posted steps only.
    ScanSummary summary_;
    std::set<std::string, std::less<>> unseen_ids_;
};

}  // namespace

ScanSummary scan(std::span<const Input> inputs, const ScanOptions& options, Reach reach,
                 const ChunkJob& job) {
    return Scan(inputs, options, reach, job).run();
}

unsigned default_thread_count() {
    unsigned count = std::thread::hardware_concurrency();
#ifdef CPU_COUNT
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        count = static_cast<unsigned>(CPU_COUNT(&allowed));
    }
#endif
    // A container's limit is a share of time, which the affinity does not show.
    std::uint64_t quota = 0;
    std::uint64_t period = 0;
    if (std::ifstream("/sys/fs/cgroup/cpu.max") >> quota >> period && period > 0) {
        count = static_cast<unsigned>(std::min<std::uint64_t>(count, (quota + period - 1) / period));
    }
    return std::clamp(count, 1U, 8U);
}

}  // namespace nucscan
