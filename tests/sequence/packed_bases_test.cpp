#include "nucscan/sequence/packed_bases.hpp"

#include <gtest/gtest.h>

#include "nucscan/io/letters.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

TEST(Alphabet, ReverseComplementKeepsCaseGapsAndRna) {
    EXPECT_EQ(reverse_complement("ACgt-RyKMBDHVNSWx."), ".xWSNBDHVKMrY-acGT");
    EXPECT_EQ(reverse_complement("AAUg"), "cAUU");
}

TEST(PackedBases, CopiesAnyRangeToAnyOffset) {
    Random random(1);
    for (int round = 0; round < 500; ++round) {
        const std::string letters = random.genome(random.between(1, 400));
        std::string expected = random.genome(random.between(0, 130));
        PackedBases packed(expected);
        const std::size_t begin = random.between(0, letters.size());
        const Range range{begin, random.between(begin, letters.size())};
        packed.append(PackedBases(letters), range);
        packed.append(base_set('A'), 70);
        expected += letters.substr(range.begin, range.size()) + std::string(70, 'A');
        ASSERT_EQ(packed.letters({0, packed.size()}), expected);
    }
}

TEST(PackedBases, EveryKernelStopsAtExactlyTheOddBytes) {
    for (const simd::Kernels* kernels : simd::supported_kernels()) {
        for (int byte = 0; byte < 256; ++byte) {
            for (const std::size_t at : {0, 31, 32, 63, 64, 99}) {
                std::string text(100 + simd::text_padding, 'c');
                text[at] = static_cast<char>(byte);
                const bool is_plain =
                    std::string_view("ACGTUNacgtun\r\n").find(text[at]) != std::string_view::npos;
                EXPECT_EQ(PackedBases().append_plain({text.data(), 100}, *kernels), is_plain ? 100 : at)
                    << kernels->name << " byte " << byte;
            }
        }
    }
}

TEST(PackedBases, EveryKernelPacksWrappedText) {
    Random random(2);
    for (int round = 0; round < 600; ++round) {
        const std::string letters = random.genome(random.between(0, 700));
        const std::size_t width = random.between(1, 130);
        std::string text;
        for (std::size_t i = 0; i < letters.size(); i += width) {
            text += to_lower(letters.substr(i, width)) +
                    random.pick<std::string>({"\n", "\n", "\r\n", " 10\n\n"});
        }
        const std::size_t size = text.size();
        text += random.letters(simd::text_padding, "TN\n");
        for (const simd::Kernels* kernels : simd::supported_kernels()) {
            PackedBases packed("GN");
            pack_letters({Piece::Kind::bases, 0, 1, {text.data(), size}}, "file", *kernels, packed);
            packed.append(base_set('A'), 65);
            ASSERT_EQ(packed.letters({0, packed.size()}), "GN" + letters + std::string(65, 'A'))
                << kernels->name;
        }
    }
}

}  // namespace
}  // namespace nucscan::test
