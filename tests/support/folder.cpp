#include "support/folder.hpp"

#include <sys/wait.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace nucscan::test {

namespace fs = std::filesystem;

Folder::Folder() {
    std::string pattern = fs::temp_directory_path() / "nucscan-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make a temporary folder");
    root_ = pattern;
    fs::create_directory(root_ / "work");
}

Folder::~Folder() {
    std::error_code ignored;
    fs::remove_all(root_, ignored);
}

void Folder::write(const std::string& name, const std::string& content) const {
    std::ofstream(path(name)) << content;
}

std::string Folder::read(const std::string& name) const {
    return read_file(path(name));
}

std::vector<std::string> Folder::names() const {
    std::vector<std::string> result;
    for (const auto& entry : fs::directory_iterator(root_ / "work"))
        result.push_back(entry.path().filename());
    std::ranges::sort(result);
    return result;
}

Outcome Folder::run(const std::string& script) const {
    std::ofstream(root_ / "script")
        << "set -eo pipefail\nPATH='" NUCSCAN_BINARY_DIR "':$PATH\nSOURCE='" NUCSCAN_SOURCE_DIR
           "'\nEXAMPLES=$SOURCE/data/examples\n"
        << R"(fa() { local i=0; for s; do printf '>s%d\n%s\n' $((++i)) "$s"; done; })" << '\n'
        << script << '\n';
    const std::string command = "cd '" + path("") + "' && bash ../script < /dev/null > ../out 2> ../err";
    const int status = std::system(command.c_str());
    Outcome outcome{WEXITSTATUS(status), read_file(root_ / "out"), read_file(root_ / "err")};
    std::ranges::replace(outcome.out, '\t', ' ');
    return outcome;
}

std::string read_file(const fs::path& path) {
    std::ostringstream content;
    content << std::ifstream(path).rdbuf();
    return content.str();
}

}  // namespace nucscan::test
