#include <gmock/gmock.h>

#include <thread>

#include "support/scans.hpp"

namespace nucscan::test {
namespace {

/// Repeats a text for ever, after a header, and counts what it has given.
class EndlessSource final : public Source {
public:
    explicit EndlessSource(std::atomic<std::size_t>& given) : given_(given) {}

    std::size_t read(std::span<char> target) override {
        std::ranges::fill(target, 'A');
        if (given_ == 0) std::string_view(">a\n").copy(target.data(), 3);
        given_ += target.size();
        return target.size();
    }

private:
    std::atomic<std::size_t>& given_;
};

Input endless_input(std::atomic<std::size_t>& given) {
    return {"endless", [&given](const Progress&) { return std::make_unique<EndlessSource>(given); }};
}

TEST(Scan, EveryPositionIsOwnedOnceWithItsReach) {
    for (unsigned seed = 0; seed < 300; ++seed) {
        Random random(seed);
        const std::vector<Molecule> molecules = random_molecules(random, 200);
        const std::size_t before = random.between(0, 20);
        const Reach reach{before, random.between(0, before + 1)};
        const RandomScan setup(molecules, random);
        std::map<std::string, std::vector<int>, std::less<>> owners;
        for (const Molecule& molecule : molecules) owners[molecule.name].resize(molecule.letters.size());
        scan(setup.inputs, setup.options, reach, [&](const Chunk& chunk, InOrder& order) {
            for (const Segment& segment : chunk.segments) {
                const Molecule& molecule = *std::ranges::find(molecules, segment.id, &Molecule::name);
                const std::size_t size = molecule.letters.size();
                if (size == 0) continue;
                ASSERT_EQ(chunk.bases.letters(segment.bases),
                          molecule.slice(segment.offset, segment.bases.size()));
                for (std::size_t i = segment.owned.begin; i < segment.owned.end; ++i) {
                    const std::size_t position = segment.position(i);
                    ASSERT_GE(i - segment.bases.begin, std::min(position, reach.before));
                    ASSERT_GT(segment.bases.end - i,
                              molecule.circular ? reach.after : std::min(reach.after, size - position - 1));
                    order.post([&owners, &molecule, at = position % size] { ++owners[molecule.name][at]; });
                }
            }
        });
        for (const auto& [name, counts] : owners) ASSERT_THAT(counts, testing::Each(1)) << "seed " << seed;
    }
}

TEST(Scan, TheFirstFaultInTheInputIsReportedAtAnyThreadCount) {
    const std::string first = ">a\n" + std::string(5000, 'A') + "\nAC?T\n" + std::string(300, 'C') + "!\n";
    const std::vector<Input> inputs{Input::from_memory("first", first),
                                    Input::from_memory("second", "not a genome")};
    for (unsigned threads = 1; threads <= 5; ++threads) {
        ScanOptions options;
        options.threads = threads;
        options.read.block_size = 16;
        EXPECT_EQ(error_of([&] { scan(inputs, options, {}, [](const Chunk&, InOrder&) {}); }),
                  "first:3: '?' is not a nucleotide letter");
    }
}

TEST(Scan, AFailureInOneWorkerStopsThemAll) {
    std::atomic<std::size_t> given = 0;
    std::atomic<int> chunks = 0;
    ScanOptions options;
    options.threads = 4;
    const auto job = [&](const Chunk&, InOrder&) {
        if (++chunks == 7) throw std::bad_alloc();
    };
    EXPECT_THROW(scan(std::vector{endless_input(given)}, options, {}, job), std::bad_alloc);
}

TEST(Scan, ABlockedWriterStopsTheReading) {
    std::atomic<std::size_t> given = 0;
    ScanOptions options;
    options.threads = 4;
    options.read.block_size = 1 << 14;
    const auto stall_until_reading_stops = [&] {
        for (std::size_t seen = 0; seen != given && given < 1 << 24;) {
            seen = given;
            std::this_thread::sleep_for(std::chrono::milliseconds(50));
        }
        throw Error("the writer gives up");
    };
    const auto job = [&](const Chunk&, InOrder& order) { order.post(stall_until_reading_stops, 1 << 20); };
    EXPECT_EQ(error_of([&] { scan(std::vector{endless_input(given)}, options, {}, job); }),
              "the writer gives up");
    EXPECT_LT(given, 30 * options.read.block_size);
}

TEST(Scan, ManyInputsComeInOrderWithFewOpenAtOnce) {
    class CountedSource final : public Source {
    public:
        CountedSource(std::string text, std::atomic<int>& open) : text_(std::move(text)), open_(open) {
            EXPECT_LE(++open_, 4);
        }
        ~CountedSource() override { --open_; }
        std::size_t read(std::span<char> target) override { return source_->read(target); }

    private:
        std::string text_;
        SourcePointer source_ = open_memory(text_);
        std::atomic<int>& open_;
    };
    std::atomic<int> open = 0;
    std::vector<Input> inputs;
    std::string expected;
    for (int i = 0; i < 500; ++i) {
        inputs.push_back({"file", [i, &open](const Progress&) {
                              return std::make_unique<CountedSource>(concat('>', i, "\nACGT"), open);
                          }});
        expected += concat(i, ' ');
    }
    ScanOptions options;
    options.threads = 4;
    std::string seen;
    scan(inputs, options, {}, [&](const Chunk& chunk, InOrder& order) {
        order.post([&seen, id = std::string(chunk.segments.at(0).id)] { seen += id + ' '; });
    });
    EXPECT_EQ(seen, expected);
}

}  // namespace
}  // namespace nucscan::test
