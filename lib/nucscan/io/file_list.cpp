#include "nucscan/io/file_list.hpp"

#include <unistd.h>

#include "nucscan/base/text.hpp"
#include "nucscan/bytes/encoding.hpp"
#include "nucscan/bytes/file_source.hpp"

namespace nucscan {

std::vector<std::string> read_file_list(const std::string& path) {
    const std::string text = read_text_file(path);
    const auto exists = [](std::string_view name) { return access(std::string(name).c_str(), F_OK) == 0; };
    std::vector<std::string> paths;
    std::uint64_t number = 1;
    for (std::string_view rest = text; !rest.empty(); ++number) {
        std::string_view line = take_line(rest);
        // A name is taken to the letter if such a file exists.
        if (!exists(line)) {
            line = trim(line);
            if (line.empty() || line.starts_with('#')) continue;
            if (line != "-" && !exists(line)) {
                throw FileError(display_name(path), number,
                                concat("cannot open ", line, ": ", system_message(errno)));
            }
        }
        paths.emplace_back(line);
    }
    return paths;
}

}  // namespace nucscan
