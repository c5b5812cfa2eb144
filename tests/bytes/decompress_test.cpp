#include <gmock/gmock.h>

#include "support/compress.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using testing::HasSubstr;

struct Setting {
    const char* format;
    bool fast_inflate;
    unsigned threads;

    friend std::ostream& operator<<(std::ostream& out, const Setting& setting) {
        return out << setting.format << (setting.fast_inflate ? "_" : "_zlib_") << setting.threads;
    }
};

std::string bases_in(const std::string& file, const Setting& setting, bool check_end = true) {
    ScanOptions options;
    options.threads = setting.threads;
    options.read.decompress = {check_end, setting.fast_inflate};
    options.read.block_size = 3000;
    std::string bases;
    scan(std::vector{Input::from_memory("file", file)}, options, {}, [&](const Chunk& chunk, InOrder& order) {
        for (const Segment& segment : chunk.segments) {
            order.post([&bases, part = chunk.bases.letters(segment.owned)] { bases += part; });
        }
    });
    return bases;
}

class Compressed : public testing::TestWithParam<Setting> {
protected:
    static std::string packed(const std::string& text, std::size_t block_size = 5000) {
        return compress(GetParam().format, text, block_size);
    }
    static std::string error_in(const std::string& file) {
        return error_of([&] { bases_in(file, GetParam()); });
    }
};

TEST_P(Compressed, ReadsSeveralMembersEvenEmptyOnes) {
    const std::string bases = Random(1).letters(400000);
    const std::string file =
        packed(">a\n" + bases.substr(0, 250000)) + packed("") + packed(bases.substr(250000));
    EXPECT_TRUE(bases_in(file, GetParam()) == bases);
    EXPECT_TRUE(bases_in(file + std::string(512, '\0'), GetParam()) == bases);
}

TEST_P(Compressed, ACutAtAnyByteIsAnErrorUnlessItLeavesWholeMembers) {
    // Long enough to pass the bytes that are read ahead to tell the format, yet small when compressed.
    const std::string first = packed(">a\n" + std::string(40000, 'A') + Random(2).letters(100), 9000);
    const std::string file = first + packed("\n>b\n" + Random(3).letters(200), 120);
    for (std::size_t size = 2; size < file.size(); ++size) {
        const std::string error = error_in(file.substr(0, size));
        ASSERT_THAT(error,
                    testing::ContainsRegex(size == first.size() ? "no error" : "^file.*(truncated|corrupt)"))
            << size;
    }
}

TEST_P(Compressed, OtherBytesAfterTheDataAreAnError) {
    EXPECT_THAT(error_in(packed(">a\nACGT\n") + ">b\nACGT\n"),
                HasSubstr("file:3: corrupt file: other bytes follow"));
}

TEST_P(Compressed, AChangedByteIsAnError) {
    // zstd's checksum is optional, so its damage is put where the structure shows it.
    std::string file = packed(">a\n" + Random(4).letters(200000));
    file[GetParam().format == std::string("zstd") ? 4 : file.size() * 3 / 4] ^= 0x08;
    EXPECT_NE(error_in(file), "no error");
}

std::vector<Setting> all_settings() {
    std::vector<Setting> settings;
    for (const unsigned threads : {1, 3}) {
        for (const char* format : {"gzip", "bgzf", "xz", "bzip2", "zstd"})
            settings.push_back({format, true, threads});
        for (const char* format : {"gzip", "bgzf"}) settings.push_back({format, false, threads});
    }
    return settings;
}

INSTANTIATE_TEST_SUITE_P(Formats, Compressed, testing::ValuesIn(all_settings()));

TEST(Bgzf, AMissingEndBlockNamesTheFlagThatAcceptsIt) {
    std::string file = compress("bgzf", ">a\nACGT\n");
    file.resize(file.size() - 28);
    EXPECT_THAT(error_of([&] { bases_in(file, {"", true, 2}); }), HasSubstr("--no-eof-check"));
    EXPECT_EQ(bases_in(file, {"", true, 2}, false), "ACGT");
}

TEST(Bgzf, MixesWithPlainGzip) {
    const std::string bases = Random(5).letters(100000);
    const std::string file =
        compress("bgzf", ">a\n" + bases, 4000) + compress("gzip", bases) + compress("bgzf", bases, 4000);
    for (const bool fast : {false, true})
        EXPECT_TRUE(bases_in(file, {"", fast, 3}) == concat(bases, bases, bases));
}

TEST(Compression, ComesOffInLayers) {
    EXPECT_EQ(bases_in(compress("xz", compress("bgzf", ">a\nACGT\n")), {"", true, 1}), "ACGT");
}

}  // namespace
}  // namespace nucscan::test
