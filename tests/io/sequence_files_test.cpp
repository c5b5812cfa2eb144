#include <gmock/gmock.h>

#include "nucscan/io/record_reader.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using namespace std::string_literals;

/// Records as "id:LETTERS", with a star for a circle, then warnings; or the error.
std::string read_by_scan(const std::string& content, std::size_t block_size) {
    ScanOptions options;
    options.threads = 2;
    options.read.block_size = block_size;
    std::string records;
    std::string warnings;
    options.warn = [&](const std::string& text) { warnings += " ! " + text; };
    const std::string error = error_of([&] {
        scan(std::vector{Input::from_memory("my file.txt", content)}, options, {},
             [&](const Chunk& chunk, InOrder& order) {
                 for (const Segment& segment : chunk.segments) {
                     const std::string name =
                         segment.first ? concat(' ', segment.id, segment.circular ? "*:" : ":") : "";
                     order.post(
                         [&records, part = name + chunk.bases.letters(segment.owned)] { records += part; });
                 }
             });
    });
    return error == "no error" ? std::string(trim(records + warnings)) : error;
}

std::string read(const std::string& content) {
    std::string result = read_by_scan(content, 1 << 18);
    for (const std::size_t block_size : {1, 2, 3, 7, 64}) {
        // A hint may depend on how much of the line is in sight.
        const std::string other = read_by_scan(content, block_size);
        EXPECT_TRUE(result.starts_with(other) && (result == other || result.starts_with("my file")))
            << other << " / " << result;
    }
    return result;
}

std::string utf16(const std::string& ascii, bool big_endian) {
    std::string wide;
    for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
    return wide;
}

TEST(Fasta, UntidyFilesReadAsTheCleanOne) {
    for (const std::string& content : {
             ">a x\nACGT\nAC\n>b\nGG\n"s,
             ">a x\r\nACGT\r\nAC\r\n>b\r\nGG"s,
             ">a\u00A0x\nACGTAC\n>b\nGG"s,
             ">a x\rACGT\rAC\r>b\rGG\r"s,
             ">a x\nACGTAC\n>b\rGG\r\x1A"s,
             "\xEF\xBB\xBF>a\nACGTAC\n\xEF\xBB\xBF>b\nGG\n"s,
             "\xFF\xFE" + utf16(">a\r\nACGTAC\r\n>b\r\nGG", false),
             "\xFE\xFF" + utf16(">a\nACGTAC\n>b\nGG", true),
             utf16(">a\nACGTAC\n>b\nGG", false),
             "\n\n; a > remark\n>a\n;another\nACGT\n\n  \nAC\n\n>b\nGG\n\n"s,
             "DNA data\nExported on Monday\n\n>a\nACGTAC\n>b\nGG\n"s,
             "> a\tx\n  1 acgu ac 6\n  >b\ng\xC2\xA0g\n"s,
         }) {
        EXPECT_EQ(read(content), "a:ACGTAC b:GG") << content;
    }
}

TEST(Fasta, KeepsAmbiguousLettersGapsAndEmptyRecords) {
    EXPECT_EQ(read(">e\n>a\nRYswkmBDHVNx-.\n>z"), "e: a:RYSWKMBDHVNN-- z:");
}

TEST(Fasta, WarnsOfWhatItHadToGuess) {
    EXPECT_THAT(read(">a\nAC\nGT>b\nGG"),
                testing::StartsWith("a:ACGT b:GG ! my file.txt:3: '>' inside a line"));
    EXPECT_THAT(read(">a\nAC\n>\nGG"),
                testing::StartsWith("a:AC unnamed_2:GG ! my file.txt:3: a record has no name"));
    EXPECT_EQ(read(" \n"), "! my file.txt: the file is empty: it has no records");
}

TEST(BareText, IsOneRecordNamedAfterTheFile) {
    EXPECT_EQ(read("ACGT\nacgn\n"), "my_file:ACGTACGN");
    EXPECT_EQ(read("   1 acgtacgtac gtacg\n  16 tt\n"), "my_file:ACGTACGTACGTACGTT");
}

TEST(Fastq, ReadsWrappedEmptyAndMisleadingRecords) {
    EXPECT_EQ(read("@a/1 x\nACG\nTA\n+a/1 x\n@+\n+@>\n\n@e\n\n+\n\n@b\r\nGG\r\n+\r\n@@"),
              "a/1:ACGTA e: b:GG");
}

TEST(SequenceFiles, FaultsNameTheLineAndTheCause) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {">a\nACGT\n\nAC*T\n", ":4: '*' is not a nucleotide letter"},
        {">a\rACGT\rAEGT\r", ":3: 'E' is not a nucleotide letter"},
        {">a\nMKVLEQPFILESW\n", ":2: 'L' is not a nucleotide letter; this looks like protein"},
        {">a\nAC;GT\n", ":2: ';' is not a nucleotide letter"},
        {">a\nACGT\n@b\nAC\n+\nII\n", ":3: '@' is not a nucleotide letter; was a FASTQ"},
        {"ACGTACGT\n>a\nACGT\n", ":1: bases stand before the first header"},
        {"@a\nACGT\n+\nIIII\n@b\nAC", ":5: this FASTQ record is cut off"},
        {"@a\nACGT\n+\nIII", ":1: this FASTQ record is cut off, or its qualities are too short: 3 for 4"},
        {"@a\nACGT\n+\nIII\n@b\nAC\n+\nII\n",
         ":1: this FASTQ record has 4 bases, but qualities of another length"},
        {"@a\nACGT\n+\nIIIII\n", ":1: this FASTQ record has 4 bases"},
        {"@a\nACGT\n@b\nAC\n+\nII\n", ":3: the FASTQ record above is cut off"},
        {"@a\nAC\n+\nII\nAC\n", ":5: a FASTQ record must start with '@'"},
        {"@a\nT012\n+\nIIII\n", ":2: '0' is not a nucleotide letter"},
        {"a\tGATTACA\nb\tGGATCC\n", ":1: this looks like a table of primers"},
        {"name,sequence\nfirst,GATTACA\n", ":2: this looks like a table of primers"},
        {"<html>\n", ":1: not a FASTA, FASTQ, GenBank"},
        {"\x7F"
         "ELF\2\1\1\0\0\0"s,
         ": this is a binary file"},
        {"\xFF\xFE" + utf16(">a\nACGT", false) + "A", ":2: damaged or truncated UTF-16LE text"},
    };
    for (const auto& [content, message] : cases)
        EXPECT_THAT(read(content), testing::StartsWith("my file.txt" + message));
}

TEST(SequenceFiles, AHeaderMayHaveOneMebibyte) {
    const std::string name((1 << 20) - 1, 'n');
    for (const char* rest : {">\nAC\n", "@\nAC\n+\nII\n"}) {
        EXPECT_TRUE(read_by_scan(rest[0] + name + (rest + 1), 1 << 18) == name + ":AC");
        EXPECT_THAT(read_by_scan(rest[0] + name + "n" + (rest + 1), 1 << 18),
                    testing::HasSubstr("limit of 1 MiB"));
    }
}

const std::string genbank =
    "LOCUS       pOne     12 bp    DNA     circular SYN 01-JAN-2000\nDEFINITION  First\n            vector.\n"
    "ACCESSION   X00001\nVERSION     X00001.2  GI:1\nFEATURES             Location/Qualifiers\n"
    "     CDS             1..6\nORIGIN\n        1 acgtacgtac gt\n//\n";
const std::string embl =
    "ID   Y00002; SV 1; linear; DNA; STD; SYN; 4 BP.\nXX\nDE   Second\nFT   gene            1..2\n"
    "SQ   Sequence 4 BP; 0 A;\n     ggcc        4\n//\n";

TEST(FlatFiles, GiveIdsTopologyAndBases) {
    EXPECT_EQ(read("GBSYN.SEQ  Genetic Sequence Data Bank\n\n" + genbank + "\n" + embl + genbank),
              "X00001.2*:ACGTACGTACGT Y00002.1:GGCC X00001.2*:ACGTACGTACGT");
    EXPECT_EQ(
        read("LOCUS       mine 2 bp DNA\r\nVERSION     .\r\nORIGIN\r\n 1 ac\r\n//LOCUS  b 1 bp\nORIGIN\ng"),
        "mine:AC b:G");
    EXPECT_EQ(read("ID   OLD standard; circular DNA; SYN; 2 BP.\nSV   Z1.3\nSQ   x\n ac\n//\n"), "Z1.3*:AC");
}

TEST(FlatFiles, ACutAnywhereInARecordIsAnError) {
    for (std::size_t size = 6; size <= genbank.find("gt\n//") + 1; ++size) {
        EXPECT_THAT(read_by_scan(genbank.substr(0, size), 50), testing::HasSubstr("cut off")) << size;
    }
}

TEST(FlatFiles, FaultsNameTheLineAndTheCause) {
    EXPECT_EQ(read("LOCUS  a 5 bp\nORIGIN\n 1 acgt\n//\n"),
              "my file.txt:4: the record has 4 bases, but its first line says 5");
    EXPECT_THAT(read("LOCUS  a 4 aa\nORIGIN\n 1 acgt\n//\n"),
                testing::HasSubstr(":1: this record is a protein"));
    EXPECT_EQ(read("ID   a\nDE   b\n//\n"), "a: ! my file.txt:3: this record has no sequence");
    EXPECT_THAT(read(embl + ">a\nACGT\n"), testing::HasSubstr(":8: expected a LOCUS or ID line"));
    EXPECT_THAT(read("LOCUS  a 5 bp\nCONTIG  join(b:1..5)\n//\n"),
                testing::StartsWith("a: ! my file.txt:3: this record only lists"));
}

TEST(RecordReader, KeepsCaseQualitiesAndFeatures) {
    for (const std::size_t block_size : {1, 5, 1000}) {
        ReadOptions options;
        options.block_size = block_size;
        const auto reads =
            read_records(Input::from_memory("f", "@a x\nAcg\nu\n+\n12\n34\n@b\n+\n"), options, {});
        ASSERT_EQ(reads.size(), 2U);
        EXPECT_EQ(std::tie(reads[0].header, reads[0].letters, reads[0].qualities),
                  std::tuple("a x", "Acgu", "1234"));
        const auto records = read_records(Input::from_memory("f", genbank + embl), options, {});
        ASSERT_EQ(records.size(), 2U);
        EXPECT_EQ(records[0].header, "X00001.2 [topology=circular] First vector.");
        EXPECT_EQ(records[0].feature_table, "     CDS             1..6\n");
        EXPECT_EQ(records[1].feature_table, "FT   gene            1..2\n");
        EXPECT_FALSE(records[1].qualities);
    }
}

TEST(Topology, IsReadFromEveryKindOfMark) {
    for (const char* header :
         {"a circular=true", "a len=5 CIRCULAR=Y", "a [Topology=Circular]", "tig suggestCircular=yes",
          "a;topology=circular;x", "ptg000001c", "h1tg000020c x"}) {
        EXPECT_EQ(marked_topology(header), Topology::circular) << header;
    }
    for (const char* header : {"a circular=false", "a circular=N", "a [topology=linear]", "ptg000002l",
                               "ptg000001c circular=no"}) {
        EXPECT_EQ(marked_topology(header), Topology::linear) << header;
    }
    for (const char* header :
         {"basic", "a circular plasmid", "a noncircular=true", "a circular=yesterday", "a ptg000001c"}) {
        EXPECT_EQ(marked_topology(header), std::nullopt) << header;
    }
}

}  // namespace
}  // namespace nucscan::test
