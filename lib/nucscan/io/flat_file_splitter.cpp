#include <algorithm>

#include "nucscan/base/text.hpp"
#include "nucscan/io/flat_file_header.hpp"
#include "nucscan/io/splitter.hpp"
#include "nucscan/sequence/alphabet.hpp"

namespace nucscan {
namespace {

class FlatFileSplitter final : public Splitter {
public:
    using Splitter::Splitter;

    std::size_t split(std::string_view text, bool last, Pieces& pieces) override {
        std::string_view rest = text;
        while (!rest.empty()) {
            const bool in_bases = part_ == Part::bases;
            const std::size_t taken = in_bases ? take_bases(rest, pieces)
                                               : take_lines(rest, text.size() - rest.size(), last, pieces);
            if (taken == 0 && !in_bases) {
                check_header_size(rest.size());
                break;
            }
            line_ += static_cast<std::uint64_t>(std::ranges::count(rest.substr(0, taken), '\n'));
            rest.remove_prefix(taken);
        }
        // A missing end mark is forgiven only where the stated length shows that nothing else is missing.
        if (last && part_ != Part::between && (part_ != Part::bases || stated_length_ != bases_)) {
            fail("the record is cut off: the file ends before its '//' line");
        }
        return text.size() - rest.size();
    }

private:
    enum class Part : std::uint8_t { between, annotation, features, bases, end_mark };

    std::size_t take_bases(std::string_view text, Pieces& pieces) {
        const std::string_view bases = text.substr(0, text.find('/'));
        bases_ += static_cast<std::uint64_t>(
            std::ranges::count_if(bases, [](char c) { return base_set(c) != not_a_base; }));
        pieces.list.push_back({Piece::Kind::bases, 0, line_, bases});
        if (bases.size() < text.size()) part_ = Part::end_mark;
        return bases.size();
    }

    /// Returns 0 if more text is needed.
    std::size_t take_lines(std::string_view text, std::size_t offset, bool last, Pieces& pieces) {
        if (!last && text.find('\n') == std::string_view::npos) return 0;
        std::string_view rest = text;
        const std::string_view line = take_line(rest);
        const std::string_view whole_line = text.substr(0, text.size() - rest.size());
        if (part_ == Part::between) {
            if (line.starts_with("\xEF\xBB\xBF")) return 3;
            if (starts_flat_file_record(line)) return take_header(text, offset, last, pieces);
            if (!trim(line).empty())
                fail(concat("expected a LOCUS or ID line after '//', not ", in_quotes(line)));
        } else if (line.starts_with("//")) {
            end_record(pieces);
            // The next record follows on this line where files were joined without a final newline.
            return 2;
        } else if (part_ == Part::end_mark) {
            fail("'/' is not a nucleotide letter");
        } else {
            take_annotation(whole_line, pieces);
        }
        return whole_line.size();
    }

    std::size_t take_header(std::string_view text, std::size_t offset, bool last, Pieces& pieces) {
        std::string_view rest = text;
        take_line(rest);
        for (std::string_view ahead = rest; !ahead.empty() || !last; rest = ahead) {
            if (!last && ahead.find('\n') == std::string_view::npos) return 0;
            if (ends_flat_file_header(take_line(ahead))) break;
        }
        const std::size_t size = text.size() - rest.size();
        FlatFileHeader header = parse_flat_file_header(text.substr(0, size));
        if (header.is_protein) fail("this record is a protein, not a nucleotide sequence");
        add_header(pieces.made_up.emplace_back(std::move(header.fasta_header)), offset, pieces);
        stated_length_ = header.length;
        bases_ = 0;
        is_assembled_ = false;
        part_ = Part::annotation;
        return size;
    }

    void take_annotation(std::string_view line, Pieces& pieces) {
        if (starts_flat_file_record(line)) fail("the record above is cut off: it has no '//' line");
        if (line.starts_with("FT ") || (part_ == Part::features && is_space(line.front()))) {
            pieces.list.push_back({Piece::Kind::features, 0, line_, line});
        } else if (line.starts_with("ORIGIN") || line.starts_with("SQ ")) {
            part_ = Part::bases;
        } else {
            part_ = line.starts_with("FEATURES") ? Part::features : Part::annotation;
            if (line.starts_with("CONTIG") || line.starts_with("CO ") || line.starts_with("WGS"))
                is_assembled_ = true;
        }
    }

    void end_record(Pieces& pieces) {
        if (bases_ == 0 && (is_assembled_ || !stated_length_)) {
            warn(is_assembled_ ? "this record only lists other records, and has no bases to search"
                               : "this record has no sequence",
                 pieces);
        } else if (stated_length_ && *stated_length_ != bases_) {
            fail(concat("the record has ", bases_, " bases, but its first line says ", *stated_length_));
        }
        part_ = Part::between;
    }

    Part part_ = Part::between;
    std::optional<std::uint64_t> stated_length_;
    std::uint64_t bases_ = 0;
    bool is_assembled_ = false;
};

}  // namespace

SplitterPointer make_flat_file_splitter(const std::string& file, std::uint64_t line) {
    return std::make_unique<FlatFileSplitter>(file, line);
}

}  // namespace nucscan
