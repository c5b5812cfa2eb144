#include "nucscan/base/text.hpp"
#include "nucscan/io/splitter.hpp"

namespace nucscan {
namespace {

/// Qualities may look like anything, so only counting them tells where a record ends. Lines of bases and of
/// qualities may be of any number and length.
class FastqSplitter final : public Splitter {
public:
    using Splitter::Splitter;

    std::size_t split(std::string_view text, bool last, Pieces& pieces) override {
        std::size_t at = 0;
        while (at < text.size()) {
            const std::size_t feed = text.find('\n', at);
            const bool whole = feed != std::string_view::npos || last;
            const std::string_view line = text.substr(at, feed - at);
            std::string_view content = line;
            while (!content.empty() && is_space(content.back())) content.remove_suffix(1);

            const bool is_title = expecting_ == Part::header ||
                                  (expecting_ == Part::bases && !inside_line_ && line.starts_with('+'));
            if (is_title || content.empty()) check_header_size(line.size());
            if (!is_title) {
                take_letters(content, pieces);
            } else if (whole) {
                take_title(content, at, pieces);
            }
            if (!whole) {
                if (is_title) return at;
                inside_line_ = inside_line_ || !content.empty();
                return at + content.size();
            }
            inside_line_ = false;
            if (expecting_ == Part::qualities && qualities_ == bases_) expecting_ = Part::header;
            if (feed == std::string_view::npos) break;
            at = feed + 1;
            ++line_;
        }
        if (last && expecting_ != Part::header && (expecting_ == Part::bases || qualities_ != bases_)) {
            line_ = header_line_;
            fail(expecting_ == Part::bases
                     ? "this FASTQ record is cut off: the file ends before its '+' line"
                     : concat("this FASTQ record is cut off, or its qualities are too short: ", qualities_,
                              " for ", bases_, " bases"));
        }
        return text.size();
    }

private:
    enum class Part : std::uint8_t { header, bases, qualities };

    void take_title(std::string_view line, std::size_t offset, Pieces& pieces) {
        if (expecting_ == Part::bases) {
            expecting_ = Part::qualities;
            return;
        }
        const std::size_t start = line.starts_with('@') ? 0 : line.find_first_not_of(" \t\x1A\xEF\xBB\xBF");
        if (start == std::string_view::npos) return;
        if (line[start] != '@') {
            fail(concat("a FASTQ record must start with '@', not ", in_quotes(line),
                        " (do the qualities above differ in length from their bases?)"));
        }
        add_header(line.substr(start + 1), offset + start, pieces);
        expecting_ = Part::bases;
        header_line_ = line_;
        bases_ = 0;
        qualities_ = 0;
    }

    void take_letters(std::string_view letters, Pieces& pieces) {
        if (letters.empty()) return;
        if (expecting_ == Part::bases) {
            if (letters.front() == '@') fail("the FASTQ record above is cut off: it has no '+' line");
            bases_ += letters.size();
            pieces.list.push_back({Piece::Kind::read_bases, 0, line_, letters});
            return;
        }
        qualities_ += letters.size();
        if (qualities_ > bases_) {
            line_ = header_line_;
            fail(concat("this FASTQ record has ", bases_, " bases, but qualities of another length"));
        }
        pieces.list.push_back({Piece::Kind::qualities, 0, line_, letters});
    }

    Part expecting_ = Part::header;
    bool inside_line_ = false;  // an earlier block held the start of this line
    std::uint64_t header_line_ = 0;
    std::uint64_t bases_ = 0;
    std::uint64_t qualities_ = 0;
};

}  // namespace

SplitterPointer make_fastq_splitter(const std::string& file, std::uint64_t line) {
    return std::make_unique<FastqSplitter>(file, line);
}

}  // namespace nucscan
