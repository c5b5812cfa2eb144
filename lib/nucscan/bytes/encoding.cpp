#include "nucscan/bytes/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <utility>

#include "nucscan/base/utf8.hpp"
#include "nucscan/bytes/decompress.hpp"
#include "nucscan/bytes/file_source.hpp"

namespace nucscan {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t sample_size = 1 << 14;

class ConvertedSource final : public Source {
public:
    ConvertedSource(PeekablePointer input, const char* encoding)
        : input_(std::move(input)), encoding_(encoding), converter_(iconv_open("UTF-8", encoding)) {
        if (reinterpret_cast<std::intptr_t>(converter_) == -1) {
            throw DataError(concat("this system cannot convert ", encoding, " text; save the file as UTF-8"));
        }
    }
    ~ConvertedSource() override { iconv_close(converter_); }

    std::size_t read(std::span<char> target) override {
        if (ready_.empty()) convert();
        const std::size_t count = ready_.copy(target.data(), target.size());
        ready_.remove_prefix(count);
        return count;
    }

private:
    void convert() {
        const std::string_view input = input_->peek(sample_size);
        char* from = const_cast<char*>(input.data());
        std::size_t from_left = input.size();
        char* to = buffer_.data();
        std::size_t to_left = buffer_.size();
        iconv(converter_, &from, &from_left, &to, &to_left);
        input_->skip(input.size() - from_left);
        ready_ = {buffer_.data(), to};
        if (!ready_.empty()) return;
        input_->throw_if_failed();
        if (!input.empty()) throw DataError(concat("damaged or truncated ", encoding_, " text"));
    }

    PeekablePointer input_;
    const char* encoding_;
    iconv_t converter_;
    std::array<char, sample_size> buffer_{};
    std::string_view ready_;
};

class LineFeedSource final : public Source {
public:
    explicit LineFeedSource(SourcePointer input) : input_(std::move(input)) {}

    std::size_t read(std::span<char> target) override {
        std::size_t kept = 0;
        while (kept == 0) {
            const std::size_t count = input_->read(target);
            if (count == 0) break;
            for (const char c : target.first(count)) {
                if (c != '\n' || !after_return_) target[kept++] = c == '\r' ? '\n' : c;
                after_return_ = c == '\r';
            }
        }
        return kept;
    }

private:
    SourcePointer input_;
    bool after_return_ = false;
};

const char* wide_encoding(std::string_view head) {
    if (head.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (head.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (head.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (head.starts_with("\xFE\xFF")) return "UTF-16BE";
    // With no mark, ASCII in UTF-16 still shows as a zero in every other byte.
    const auto zeros_at = [head](std::size_t parity) {
        for (std::size_t i = 0; i < std::min<std::size_t>(head.size(), 8); ++i) {
            if ((head[i] == '\0') != (i % 2 == parity)) return false;
        }
        return head.size() >= 4;
    };
    return zeros_at(1) ? "UTF-16LE" : zeros_at(0) ? "UTF-16BE" : nullptr;
}

bool has_lone_return(std::string_view head) {
    for (auto at = head.find('\r'); at < head.size() - 1; at = head.find('\r', at + 1)) {
        if (head[at + 1] != '\n' && head[at + 1] != '\r') return true;
    }
    return false;
}

}  // namespace

PeekablePointer normalise_text(PeekablePointer input) {
    if (const char* encoding = wide_encoding(input->peek(8))) {
        input =
            std::make_unique<PeekableSource>(std::make_unique<ConvertedSource>(std::move(input), encoding));
    }
    if (input->peek(3).starts_with("\xEF\xBB\xBF")) input->skip(3);
    if (has_lone_return(input->peek(sample_size))) {
        input = std::make_unique<PeekableSource>(std::make_unique<LineFeedSource>(std::move(input)));
    }
    return input;
}

std::optional<std::string> describe_binary(std::string_view head) {
    if (head.starts_with("PK\3\4")) return "a workbook (.xlsx) or ZIP archive; save it as CSV, or unpack it";
    if (head.starts_with("\xD0\xCF\x11\xE0"))
        return "an Office workbook or document; save it as CSV or plain text";
    if (head.starts_with("{\\rtf")) return "a rich-text document; save it as plain text";
    if (head.starts_with("%PDF")) return "a PDF document, not plain text";
    if (head.starts_with("\t\0\0\0\x0ESnapGene"sv)) return "a binary SnapGene file; export it as GenBank";
    head = head.substr(0, 512);
    // NCBI joins the titles of identical sequences with control-A.
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < 8 && c != '\1'; };
    if (std::ranges::none_of(head, is_control)) return std::nullopt;
    if (head.size() > 262 && head.substr(257, 5) == "ustar") return "a tar archive; unpack it";
    return "a binary file, not text";
}

void copy_text(SourcePointer source, const std::string& name, Sink& sink) {
    constexpr std::uint64_t max_size = std::uint64_t{4} << 30;
    std::uint64_t size = 0;
    std::uint64_t line = 1;
    try {
        const PeekablePointer input = normalise_text(decompress(std::move(source), {}));
        if (const auto kind = describe_binary(input->peek(sample_size)))
            throw FileError(name, "this is " + *kind);
        for (std::string_view text = input->next_input(); !text.empty(); text = input->next_input()) {
            if ((size += text.size()) > max_size)
                throw DataError("the file is over 4 GiB, the limit for this kind of input");
            line += static_cast<std::uint64_t>(std::ranges::count(text, '\n'));
            sink.write(text);
            input->skip(text.size());
        }
    } catch (const DataError& error) {
        throw FileError(name, line, error.what());
    }
}

std::string read_text(SourcePointer source, const std::string& name) {
    StringSink text;
    copy_text(std::move(source), name, text);
    return text.take();
}

std::string legacy_to_utf8(std::string text, const std::string& name, const Warn& warn) {
    if (is_utf8(text)) return text;
    std::string result;
    std::uint64_t number = 0;
    bool warned = false;
    for (const std::string_view line : split(text, '\n')) {
        if (++number > 1) result += '\n';
        if (is_utf8(line)) {
            result += line;
            continue;
        }
        try {
            ConvertedSource converted(std::make_unique<PeekableSource>(open_memory(line)), "WINDOWS-1252");
            std::array<char, 1024> buffer;
            while (const std::size_t count = converted.read(buffer)) result.append(buffer.data(), count);
        } catch (const DataError&) {
            throw FileError(name, number,
                            "the text is neither UTF-8 nor Windows-1252; save the file as UTF-8");
        }
        if (!std::exchange(warned, true)) {
            warn(concat(name, ':', number, ": the text is not UTF-8, and is read as Windows-1252"));
        }
    }
    return result;
}

std::string read_text_file(const std::string& path) {
    return read_text(open_file(path), display_name(path));
}

}  // namespace nucscan
