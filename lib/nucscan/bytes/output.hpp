#pragma once

#include <exception>
#include <string>
#include <string_view>

namespace nucscan {

/// Where finished text goes. Throws FileError or OutputClosed.
class Sink {
public:
    Sink() = default;
    Sink(const Sink&) = delete;
    Sink& operator=(const Sink&) = delete;
    virtual ~Sink() = default;

    virtual void write(std::string_view text) = 0;
};

/// The reader of the output has gone, which is no fault.
class OutputClosed : public std::exception {};

class StringSink final : public Sink {
public:
    void write(std::string_view text) override { text_ += text; }
    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] std::string take() { return std::move(text_); }

private:
    std::string text_;
};

/// An output file, or standard output for "-". A name that ends in .gz gives BGZF.
///
/// A regular file gets its name only in `commit`, and until then an older file is untouched. Where the file
/// system allows, it has no name at all before that, so not even a killed process leaves anything behind.
class OutputFile final : public Sink {
public:
    explicit OutputFile(const std::string& path);
    ~OutputFile() override;

    void write(std::string_view text) override;
    /// Writes what is still buffered. After this, only giving the file its name can fail.
    void finish();
    void commit();

    /// The file that a signal handler should remove, or nothing.
    [[nodiscard]] const std::string& temporary_path() const { return temporary_; }

private:
    void open_beside_target();
    void create_temporary(bool link_descriptor);
    void write_block(std::string_view text);
    void write_bytes(std::string_view bytes) const;
    [[noreturn]] void fail(const char* action) const;

    std::string name_;
    std::string target_;  // empty if the descriptor is written directly
    std::string temporary_;
    int descriptor_ = -1;
    bool compressed_;
    bool finished_ = false;
    std::string buffer_;
};

/// Whether two paths lead to one regular file, or would. "-" is the standard input.
bool is_same_file(const std::string& output, const std::string& other);

}  // namespace nucscan
