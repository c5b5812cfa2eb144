#include "nucscan/io/alignment_source.hpp"

#include <htslib/cram.h>
#include <htslib/hfile.h>
#include <htslib/sam.h>
#include <unistd.h>

#include <algorithm>

#include "nucscan/bytes/pipe_feeder.hpp"
#include "nucscan/io/cram_reference.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

/// htslib reads from a pipe that our own decompression feeds, so that every format gets the same checks.
class AlignmentSource final : public Source {
public:
    AlignmentSource(SourcePointer bytes, std::string name, const std::string& reference)
        : name_(std::move(name)), feeder_(std::move(bytes)) {
        hts_set_log_level(HTS_LOG_OFF);
        const int descriptor = feeder_.take_descriptor();
        hFILE* const stream = hdopen(descriptor, "r");
        if (stream == nullptr) close(descriptor);
        if (stream == nullptr || !record_) throw std::bad_alloc();
        // Opening whatever htslib takes it for could mean following the links of an htsget file.
        htsFormat format{};
        if (hts_detect_format(stream, &format) == 0 && format.category == sequence_data) {
            file_.reset(hts_hopen(stream, "-", "r"));
        }
        if (!file_) hclose_abruptly(stream);
        if (file_) header_.reset(sam_hdr_read(file_.get()));
        if (!header_) fail("the SAM, BAM or CRAM header is damaged or truncated");
        if (is_cram()) use_local_reference(file_.get(), reference);
    }

    std::size_t read(std::span<char> target) override {
        if (taken_ == text_.size()) {
            text_.clear();
            taken_ = 0;
            while (text_.size() < target.size() && file_) next_record();
        }
        const std::size_t count = text_.copy(target.data(), target.size(), taken_);
        taken_ += count;
        return count;
    }

private:
    [[nodiscard]] bool is_cram() const { return file_->format.format == cram; }

    /// A fault in the bytes is the better explanation, so it goes first.
    void close_file() {
        file_.reset();
        try {
            feeder_.finish();
        } catch (const DataError& error) {
            throw FileError(name_, error.what());
        }
    }

    [[noreturn]] void fail(const std::string& cause) {
        close_file();
        throw FileError(name_, cause);
    }

    void next_record() {
        const int result = sam_read1(file_.get(), header_.get(), record_.get());
        ++records_;
        if (result >= 0) {
            if ((record_->core.flag & (BAM_FSECONDARY | BAM_FSUPPLEMENTARY)) == 0) append_record();
        } else if (result < -1) {
            fail(concat("alignment record ", records_, " cannot be read: the file is damaged or truncated",
                        is_cram() ? ", or needs its own reference, given with --reference FASTA" : ""));
        } else if (is_cram() && cram_eof(file_->fp.cram) != 1) {
            fail("the CRAM end container is missing, so the file is probably truncated");
        } else {
            close_file();
        }
    }

    void append_record() {
        const bam1_t* const record = record_.get();
        const auto length = static_cast<std::size_t>(record->core.l_qseq);
        const std::uint8_t* const packed = bam_get_seq(record);
        const std::uint8_t* const scores = bam_get_qual(record);
        std::string bases(length, 'N');
        std::string qualities(length, '!');
        for (std::size_t i = 0; i < length; ++i) {
            bases[i] = seq_nt16_str[bam_seqi(packed, i)];
            if (scores[0] != 0xFF)
                qualities[i] = static_cast<char>('!' + std::min<int>(scores[i], '~' - '!'));
        }
        if (bases.find('=') != std::string::npos) {
            fail(concat("alignment record ", records_,
                        " has '=' in place of bases; restore them from the reference"));
        }
        if (bam_is_rev(record)) {
            bases = reverse_complement(bases);
            std::ranges::reverse(qualities);
        }
        const int mate = record->core.flag & (BAM_FREAD1 | BAM_FREAD2);
        text_ += concat('@', first_word(bam_get_qname(record)),
                        mate == BAM_FREAD1   ? "/1"
                        : mate == BAM_FREAD2 ? "/2"
                                             : "",
                        '\n', bases, "\n+\n", qualities, '\n');
    }

    std::string name_;
    PipeFeeder feeder_;  // outlives the file, whose closing ends it
    std::unique_ptr<htsFile, int (*)(htsFile*)> file_{nullptr, hts_close};
    std::unique_ptr<sam_hdr_t, void (*)(sam_hdr_t*)> header_{nullptr, sam_hdr_destroy};
    std::unique_ptr<bam1_t, void (*)(bam1_t*)> record_{bam_init1(), bam_destroy1};
    std::uint64_t records_ = 0;
    std::string text_;
    std::size_t taken_ = 0;
};

}  // namespace

SourcePointer open_alignments(SourcePointer bytes, const std::string& file, const std::string& reference) {
    return std::make_unique<AlignmentSource>(std::move(bytes), file, reference);
}

}  // namespace nucscan
