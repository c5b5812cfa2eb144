#include <utility>

#include "nucscan/base/text.hpp"
#include "nucscan/io/splitter.hpp"

namespace nucscan {
namespace {

class FastaSplitter final : public Splitter {
public:
    FastaSplitter(const std::string& file, std::uint64_t line, const simd::Kernels& kernels,
                  std::string bare_name)
        : Splitter(file, line), kernels_(kernels), bare_name_(std::move(bare_name)) {}

    std::size_t split(std::string_view text, bool last, Pieces& pieces) override {
        if (!bare_name_.empty())
            add_header(pieces.made_up.emplace_back(std::exchange(bare_name_, {})), 0, pieces);
        std::size_t at = 0;
        while (true) {
            const std::uint64_t first_line = line_;
            const std::string_view bases =
                text.substr(at, kernels_.find_mark(text.data() + at, text.size() - at, line_));
            if (!bases.empty()) add_bases(bases, first_line, pieces);
            at += bases.size();
            if (at == text.size()) return at;

            std::string_view marked = text.substr(at, text.find('\n', at) - at);
            marked = marked.substr(0, marked.find('\r'));
            check_header_size(marked.size());
            if (at + marked.size() == text.size() && !last) return at;
            if (marked.front() == '>') {
                if (!line_is_blank_) {
                    warn("'>' inside a line starts a new record (files joined without a final newline?)",
                         pieces);
                }
                add_header(marked.substr(1), at, pieces);
            } else if (!line_is_blank_) {
                fail("';' is not a nucleotide letter, and starts a comment only at the start of a line");
            }
            at += marked.size();
        }
    }

private:
    void add_bases(std::string_view bases, std::uint64_t line, Pieces& pieces) {
        pieces.list.push_back({Piece::Kind::bases, 0, line, bases});
        // Spaces and a byte-order mark may stand before a header.
        const std::size_t end = bases.find_last_not_of(" \t\xEF\xBB\xBF");
        if (end != std::string_view::npos) line_is_blank_ = bases[end] == '\n' || bases[end] == '\r';
    }

    const simd::Kernels& kernels_;
    std::string bare_name_;
    bool line_is_blank_ = true;  // so far
};

}  // namespace

SplitterPointer make_fasta_splitter(const std::string& file, std::uint64_t line, const simd::Kernels& kernels,
                                    std::string bare_name) {
    return std::make_unique<FastaSplitter>(file, line, kernels, std::move(bare_name));
}

}  // namespace nucscan
