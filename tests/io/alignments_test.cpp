#include <gmock/gmock.h>
#include <htslib/sam.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

#include <thread>

#include "nucscan/io/record_reader.hpp"
#include "support/compress.hpp"
#include "support/folder.hpp"
#include "support/scans.hpp"

namespace nucscan::test {
namespace {

using testing::HasSubstr;

class Alignments : public testing::Test, protected Folder {
protected:
    void SetUp() override {
        write("ref.fa", ">chr\nAACCGGTTACGTAACC\n");
        write("in.sam",
              "@HD\tVN:1.6\n@SQ\tSN:chr\tLN:16\n"
              "fwd\t0\tchr\t1\t60\t4M\t*\t0\t0\tAACC\t1234\n"
              "fwd\t256\tchr\t2\t60\t4M\t*\t0\t0\tACCG\t1234\n"
              "rev\t145\tchr\t3\t60\t5M\t*\t0\t0\tCCGGT\t12345\n"
              "rev\t2048\tchr\t4\t60\t2M\t*\t0\t0\tCG\t12\n"
              "none\t4\t*\t0\t0\t*\t*\t0\t0\tGNA\t*\n");
    }

    /// For CRAM the reference is moved afterwards, so that the path in the header leads nowhere.
    std::string convert(const char* mode, bool names_reference = true) {
        samFile* const in = sam_open(path("in.sam").c_str(), "r");
        samFile* const out = sam_open(path("out").c_str(), mode);
        sam_hdr_t* const header = sam_hdr_read(in);
        bam1_t* const record = bam_init1();
        EXPECT_TRUE(!names_reference || hts_set_fai_filename(out, path("ref.fa").c_str()) == 0);
        EXPECT_EQ(sam_hdr_write(out, header), 0);
        while (sam_read1(in, header, record) >= 0) EXPECT_GE(sam_write1(out, header, record), 0);
        bam_destroy1(record);
        sam_hdr_destroy(header);
        sam_close(in);
        sam_close(out);
        std::filesystem::rename(path("ref.fa"), path("moved.fa"));
        std::filesystem::remove(path("ref.fa.fai"));
        return read("out");
    }

    static std::string reads_in(const std::string& content, const std::string& reference = "") {
        ReadOptions options;
        options.reference = reference;
        std::string text;
        const std::string error = error_of([&] {
            for (const Record& record :
                 read_records(Input::from_memory("file", content), options, [](const std::string&) {})) {
                text += concat(record.header, ' ', record.letters, ' ', record.qualities.value_or("?"), ';');
            }
        });
        return error == "no error" ? text : error;
    }

    const std::string expected_ = "fwd AACC 1234;rev/2 ACCGG 54321;none GNA !!!;";
};

TEST_F(Alignments, SamGivesPrimaryRecordsAsSequenced) {
    EXPECT_EQ(reads_in(read("in.sam")), expected_);
    EXPECT_EQ(reads_in(compress("xz", read("in.sam"))), expected_);
    EXPECT_THAT(reads_in(read("in.sam") + "cut\t0\tchr"), HasSubstr("record 6 cannot be read"));
}

TEST_F(Alignments, BamIsAnErrorIfCutAtAnyByte) {
    const std::string bam = convert("wb");
    EXPECT_EQ(reads_in(bam), expected_);
    EXPECT_EQ(reads_in(compress("gzip", bam)), expected_);
    for (std::size_t size = 1; size < bam.size(); ++size)
        EXPECT_THAT(reads_in(bam.substr(0, size)), HasSubstr("truncated")) << size;
}

TEST_F(Alignments, CramNeedsItsReferenceAndWritesNothingBesideIt) {
    const std::string cram = convert("wc");
    EXPECT_THAT(reads_in(cram), HasSubstr("--reference FASTA"));
    EXPECT_EQ(reads_in(cram, path("moved.fa")), expected_);
    EXPECT_THAT(names(), testing::ElementsAre("in.sam", "moved.fa", "out"));
    EXPECT_THAT(reads_in(cram, path("absent.fa")), HasSubstr("absent.fa: cannot open"));
    EXPECT_THAT(std::getenv("REF_PATH"), testing::StartsWith("/"));
}

TEST_F(Alignments, CramNeverFetchesTheReferenceThatItsHeaderNames) {
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    sockaddr_in address{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof address;
    ASSERT_EQ(bind(listener, reinterpret_cast<sockaddr*>(&address), size), 0);
    ASSERT_EQ(getsockname(listener, reinterpret_cast<sockaddr*>(&address), &size), 0);
    ASSERT_EQ(listen(listener, 8), 0);
    std::atomic<int> visits = 0;
    std::thread server([&] {
        for (int client = 0; (client = accept(listener, nullptr, nullptr)) >= 0; close(client)) ++visits;
    });

    // The writer finds the reference by its checksum, and so leaves the header's URL alone.
    const std::string checksum = "652934ee82fce17b567fb75863e8f24e";
    const std::string url = concat("http://127.0.0.1:", ntohs(address.sin_port), "/ref.fa");
    std::string sam = read("in.sam");
    write("in.sam", sam.insert(sam.find("\nfwd"), concat("\tM5:", checksum, "\tUR:", url)));
    write(checksum, "AACCGGTTACGTAACC");
    setenv("REF_PATH", path("%s").c_str(), 1);
    const std::string cram = convert("wc0", false);
    std::filesystem::remove(path(checksum));
    EXPECT_THAT(cram, HasSubstr(url));
    visits = 0;

    EXPECT_THAT(reads_in(cram), HasSubstr("--reference FASTA"));
    EXPECT_EQ(reads_in(cram, path("moved.fa")), expected_);
    shutdown(listener, SHUT_RDWR);
    server.join();
    close(listener);
    EXPECT_EQ(visits, 0);
}

TEST_F(Alignments, CramIsAnErrorIfCutAtAnyByte) {
    const std::string cram = convert("wc");
    for (std::size_t size = 5; size < cram.size(); ++size) {
        EXPECT_THAT(reads_in(cram.substr(0, size), path("moved.fa")), HasSubstr("truncated")) << size;
    }
}

}  // namespace
}  // namespace nucscan::test
