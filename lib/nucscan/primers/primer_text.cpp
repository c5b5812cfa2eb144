#include "nucscan/primers/primer_text.hpp"

#include "nucscan/bytes/encoding.hpp"
#include "nucscan/bytes/file_source.hpp"
#include "nucscan/bytes/spool.hpp"
#include "nucscan/primers/primer.hpp"

namespace nucscan {
namespace {

/// Counts patterns and their bytes without parsing: a pattern is a FASTA record, or else a line. Decorations
/// and a table's other columns count too, so the sizes get some leeway here, and PatternSet has the last
/// word.
class LimitCheck final : public Sink {
public:
    explicit LimitCheck(Sink& next) : next_(next) {}

    void write(std::string_view text) override {
        next_.write(text);
        while (!text.empty()) {
            const bool ends_line = text.find('\n') != std::string_view::npos;
            const std::string_view part = take_line(text);
            if (mark_ == '\0' && !part.empty()) start_line(part[0]);
            if (mark_ != '>' && mark_ != '#' && mark_ != ';') add_letters(part.size());
            if (ends_line) mark_ = '\0';
        }
    }

private:
    void start_line(char mark) {
        mark_ = mark;
        is_fasta_ = is_fasta_ || mark == '>';
        if (is_fasta_ ? mark != '>' : mark == '#') return;
        length_ = 0;
        if (++patterns_ > max_patterns + 100)
            throw DataError("there are more patterns than the limit of 10 million");
    }

    void add_letters(std::size_t count) {
        length_ += count;
        total_ += count;
        if (length_ > max_exact_pattern_length + 1000) {
            throw DataError(
                "the pattern is over the limit of 100 Mbp; are the primer file and the genome swapped?");
        }
        if (total_ > max_total_pattern_length + (is_fasta_ ? 0 : 100 * patterns_)) {
            throw DataError("the patterns are over the limit of 1 Gbp in all");
        }
    }

    Sink& next_;
    char mark_ = '\0';  // the first byte of the line
    bool is_fasta_ = false;
    std::size_t patterns_ = 0;
    std::size_t length_ = 0;
    std::size_t total_ = 0;
};

}  // namespace

std::string read_primer_text(const std::string& path) {
    Spool spool(16 << 20);
    LimitCheck check(spool);
    copy_text(open_file(path), display_name(path), check);
    StringSink text;
    spool.drain_into(text);
    return text.take();
}

}  // namespace nucscan
