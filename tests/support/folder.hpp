#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace nucscan::test {

struct Outcome {
    int status;
    std::string out;  // with spaces for tabs
    std::string err;
};

/// A temporary folder, in which the real program can be run.
class Folder {
public:
    Folder();
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    ~Folder();

    [[nodiscard]] std::string path(const std::string& name) const { return root_ / "work" / name; }
    void write(const std::string& name, const std::string& content) const;
    [[nodiscard]] std::string read(const std::string& name) const;
    /// Sorted, hidden files included.
    [[nodiscard]] std::vector<std::string> names() const;

    /// Runs bash with `nucscan` on the PATH, `$EXAMPLES` set, and `fa SEQ...` printing records s1, s2 ...
    [[nodiscard]] Outcome run(const std::string& script) const;

private:
    std::filesystem::path root_;
};

std::string read_file(const std::filesystem::path& path);

}  // namespace nucscan::test
