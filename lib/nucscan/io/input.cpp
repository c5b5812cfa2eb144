#include "nucscan/io/input.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "nucscan/base/text.hpp"

namespace nucscan {

Input Input::from_path(const std::string& path) {
    struct stat status {};
    const bool exists = (path == "-" ? fstat(STDIN_FILENO, &status) : stat(path.c_str(), &status)) == 0;
    // This throws, with the cause. It is better heard now than after hours of work on other files.
    if (!exists || S_ISDIR(status.st_mode)) open_file(path);
    const bool is_file = S_ISREG(status.st_mode);
    return {display_name(path), [path](const Progress& progress) { return open_file(path, progress); },
            is_file && path != "-", is_file ? static_cast<std::uint64_t>(status.st_size) : 0};
}

std::string name_after_file(const std::string& file) {
    std::filesystem::path path(file);
    if (is_one_of(path.extension().native(), {".gz", ".bgz", ".xz", ".bz2", ".zst"})) path = path.stem();
    std::string name = path.stem();
    std::ranges::replace_if(name, is_space, '_');
    return name.empty() ? "sequence" : name;
}

Input Input::from_memory(std::string name, std::string_view content) {
    return {std::move(name), [content](const Progress&) { return open_memory(content); }, true,
            content.size()};
}

}  // namespace nucscan
