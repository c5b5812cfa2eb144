#include "nucscan/primers/primer_file.hpp"

#include <gmock/gmock.h>

#include "nucscan/bytes/encoding.hpp"
#include "support/folder.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using Cases = std::vector<std::pair<std::string, std::string>>;

/// Primers as "name=SEQ@pool[min-max]", then warnings; or the error.
std::string read(const std::string& content, const std::string& reference = "") {
    std::string text;
    std::string warnings;
    const std::string error = error_of([&] {
        const Warn warn = [&](const std::string& warning) { warnings += " ! " + warning; };
        for (const Primer& primer : parse_primers(read_text(open_memory(content), "f"), "f",
                                                  {.scheme_reference = reference}, warn)) {
            text +=
                concat(' ', primer.name, '=', primer.sequence, primer.pool.empty() ? "" : "@", primer.pool);
            if (primer.lengths) text += concat('[', primer.lengths->min, '-', primer.lengths->max, ']');
        }
    });
    return error == "no error" ? text.substr(1) + warnings : error;
}

TEST(Oligo, DecorationsComeOff) {
    const Cases cases{{"acgu iRx", "ACGTNRN"},
                      {"5'-ACG TTA-3'", "ACGTTA"},
                      {"5\u2032\u2013ACG\u00A0TTA\u20133\u2019", "ACGTTA"},
                      {"5' A*C*+G 3'", "ACG"},
                      {"/56-FAM/AC/ZEN/GT/3IABkFQ/", "ACGT"},
                      {"A/ideoxyI//iMe-dC//ideoxyU/", "ANCT"},
                      {"/5deoxyI/AC/3deoxyU/", "NACT"},
                      {"[6FAM]AC[+G]T[BHQ1]", "ACGT"},
                      {"6-FAM-ACGTACGTAC-BHQ-1", "ACGTACGTAC"},
                      {"5'-Cy5-ACGTACGTAC-TAMRA-3'", "ACGTACGTAC"},
                      {"AC[A/G]T(CT)", "ACRTY"},
                      {"rArCrGrU", "ACGT"},
                      {"ACrTTmA", "ACRTTMA"}};
    for (const auto& [text, letters] : cases) EXPECT_EQ(read_oligo(text).letters, letters) << text;
}

TEST(Oligo, WhatIsNotUnderstoodIsAFault) {
    for (const char* text : {"", "AC/iNew/GT", "AC[new]GT", "AC/56-FAM", "AC?GT", "AC1GT", "3'-ACGT-5'",
                             "[GAATTC]ACGT", "/56-FAM/"}) {
        EXPECT_FALSE(read_oligo(text).is_valid()) << text;
    }
}

TEST(PrimerFile, EveryLayoutGivesTheSamePrimers) {
    for (const std::string content : {
             ">a first\nGATTACAG\nAT\n\n>b\nccggttaacc",
             "My primers\n>a\nGATTACAGAT>b\n;remark\nCCGGTTAACC\n",
             "a\tGATTACAGAT\nb\tCCGGTTAACC\n",
             "# panel, v2\r\na   GATTACAGAT\r\n\r\nb CCGGTTAACC",
             "a\tGATTACAGAT\rb  CCGGTTAACC\r",
             "a GAT TAC AGA T\nb 5'-CCGGT TAACC-3'\n",
             "\"a\",\"GATTACAGAT\"\n,,\n \"b\" , \"CCGGTTAACC\",\n",
             "sep=;\nPrimer order, "
             "May;;\n;;\nName;Sequence;Scale;Purification\na;GATTACAGAT;25nm;STD\nb;CCGGTTAACC;25nm;STD\n",
             "Well Position,Name,Sequence\nA1,a,GATTACAGAT\nA2,b,CCGGTTAACC\n",
             "SEQUENCE (5'-3'),Tm,PRIMER NAME\nGATTACAGAT,60,a\nCCGGTTAACC,61,b\n",
             "Primer sequences\nPrimer,Sequence,Notes\na,GATTACAGAT,\"two\nlines, "
             "\"\"quoted\"\"\"\nb,CCGGTTAACC\n",
             "Primers for the cat assay\na GATTACAGAT\nb CCGGTTAACC\n",
             "1,a,GATTACAGAT,STD\n2,b,CCGGTTAACC,STD\n",
             "Standard order\na,GATTACAGAT,Standard\nb,CCGGTTAACC,Standard\n",
             "Well,Oligo name,Oligo\nA1,a,GATTACAGAT\nA2,b,CCGGTTAACC\n",
             "Name,Sequence,Target sequence\na,GATTACAGAT,TTGATTACAGATTT\nb,CCGGTTAACC,TTCCGGTTAACCTT\n",
             "GATTACAGAT\ta\nCCGGTTAACC\tb\n",
             "name,seq\na,GATTACAGAT\nname,seq\nb,CCGGTTAACC\n",
         }) {
        const std::string result = read(content);
        EXPECT_EQ(result.substr(0, result.find(" ! ")), "a=GATTACAGAT b=CCGGTTAACC") << content;
    }
}

TEST(PrimerFile, NamesAreKeptAsText) {
    const Cases cases{
        {"GATTACA\nRGATCY\n", "GATTACA=GATTACA RGATCY=RGATCY"},
        {"my  probe,GATTACA\n", "my_probe=GATTACA"},
        {"my probe GATTACAGAT\nb CCGGTTAACC\n", "my_probe=GATTACAGAT b=CCGGTTAACC"},
        {"\xB5-Prim\xE9r;GATTACA\n",
         "\u00B5-Prim\u00E9r=GATTACA ! f:1: the text is not UTF-8, and is read as Windows-1252"},
        {"\u00E9,GATTACA\n\xE9z,GGATCC\n",
         "\u00E9=GATTACA \u00E9z=GGATCC ! f:2: the text is not UTF-8, and is read as Windows-1252"},
        {"cat\tGATTACA\ntag\tGGATCC\n", "cat=GATTACA tag=GGATCC"},
        {"seq1,ACG\nseq2,GGA\n", "seq1=ACG seq2=GGA"},
        {"forward ACGTAC\nreverse GGATTC\n", "forward=ACGTAC reverse=GGATTC"},
        {">primer 1\nACG\n>primer 2\nGGA\n", "primer_1=ACG primer_2=GGA"}};
    for (const auto& [content, primers] : cases) EXPECT_EQ(read(content), primers);
}

TEST(PrimerFile, KeepsPairsProbesPoolsAndLengths) {
    const Cases cases{
        {"a ATGC AAAA\r\nb GGGG AAAA\r\n", "a_F=ATGC a_R=AAAA b_F=GGGG b_R=AAAA"},
        {"x ATGCATGC GGGGTTTT 100 200\n", "x_F=ATGCATGC[100-200] x_R=GGGGTTTT[100-200]"},
        {"x,ATGCATGC,GGGGTTTT,CCCCAAAA\ny,ATGCATGA,GGGGTTTA\n",
         "x_F=ATGCATGC x_R=GGGGTTTT x_PROBE=CCCCAAAA y_F=ATGCATGA y_R=GGGGTTTA"},
        {"Assay\tReverse primer\tForward primer\tPool\nx\tGGGG\tATGC\t2\n", "x_F=ATGC@2 x_R=GGGG@2"},
        {"Gene,Primer 1,Primer 2\nx,ATGCATGC,GGGGTTTT\n", "x_F=ATGCATGC x_R=GGGGTTTT"},
        {"ATGCATGC\tGGGGTTTT\n", "pair1_F=ATGCATGC pair1_R=GGGGTTTT"},
        {"name\tpool\tseq\tlength\t%gc\ttm (use 65)\nx_LEFT\tp_1\tACGTACGT\t8\t50.00\t60.1\n",
         "x_LEFT=ACGTACGT@p_1"},
        {"track name=x\nref\t0\t4\tx_LEFT\t1\t+\tTTTT\r\nref\t8\t12\tx_RIGHT\t2\t-\tGGGA\r\n",
         "x_LEFT=TTTT@1 x_RIGHT=GGGA@2"}};
    for (const auto& [content, primers] : cases) EXPECT_EQ(read(content), primers);
}

TEST(PrimerFile, ASchemeWithoutSequencesTakesThemFromItsReference) {
    const Folder folder;
    folder.write("ref.fa", ">ref\nAACCGGTTACGG\n");
    const std::string scheme = "ref\t0\t4\tx_LEFT\t1\t+\nref\t8\t12\tx_RIGHT\t1\t-\n";
    EXPECT_EQ(read(scheme, folder.path("ref.fa")), "x_LEFT=AACC@1 x_RIGHT=CCGT@1");
    EXPECT_EQ(read("ref\t8\t12\tx_RIGHT\t1\n", folder.path("ref.fa")), "x_RIGHT=CCGT@1");
    EXPECT_THAT(read(scheme), testing::HasSubstr("--scheme-reference"));
    EXPECT_THAT(read("ref\t8\t13\tx\t1\t+\n", folder.path("ref.fa")),
                testing::StartsWith("f:1: 8-13 is not a stretch"));
    EXPECT_THAT(read("chr\t0\t3\tx\t1\t+\n", folder.path("ref.fa")),
                testing::HasSubstr("has no record 'chr'"));
}

TEST(PrimerFile, NoRowIsSkipped) {
    const Cases cases{
        {"a\tGATTACA\nb\tGAT?ACA\nc\tTTGATT\n", "f:2: cannot read the sequence 'GAT?ACA' of 'b'"},
        {"a\tGAT?ACA\nb\tGATTACA\n", "f:1: cannot read"},
        {"a\tGAT?ACA\n", "f:1: cannot read"},
        {"a,GATTACAGAT\nb,\n", "f:2: a sequence is missing"},
        {"a,GATTACAGAT,CCGGTTAACC\nb,GATTACAGAT\n", "f:2: a sequence is missing"},
        {"a,GATTACAGAT\nb,GATTACAGAT,CCGGTTAACC\nc,GATTACAGAT\n", "f:1: a sequence is missing"},
        {"Name,Sequence\na,GATT/iNew/ACA\n", "f:2: cannot read"},
        {"a,GATTACA\n\"b,GATTACA\n", "f:2: a quote is never closed"},
        {"x ATGCATGC GGGGTTTT 300 200\n", "f:1: '300' and '200' are not"},
        {">a\n>b\nACG\n", "f:1: cannot read the sequence '' of 'a'"},
        {"r\t0\t4\tx\t1\t+\tTTTT\nr\t0\tfour\ty\t1\t+\tTTTT\n", "f:2: a scheme's row needs"},
        {"Name,Sequence\n", "f:1: no primers"},
        {"name\tpool\tseq\tlength\t%gc\ttm (use 65)\n", "f:1: no primers"},
        {"a,GATTACA\n\x81\x40,GATTACA\n", "f:2: the text is neither UTF-8 nor Windows-1252"},
        {"# nothing\n", "f: no primers"},
        {"PK\3\4", "f: this is a workbook (.xlsx) or ZIP archive; save it as CSV"},
        {"LOCUS  a 4 bp\nORIGIN\n 1 acgt\n//\n", "f:1: this is a GenBank"},
        {"@r\nACGT\n+\nIIII\n", "f:1: this is a GenBank, EMBL or FASTQ file"}};
    for (const auto& [content, message] : cases)
        EXPECT_THAT(read(content), testing::StartsWith(message)) << content;
}

}  // namespace
}  // namespace nucscan::test
