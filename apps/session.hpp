#pragma once

#include <list>

#include "command.hpp"
#include "console.hpp"
#include "nucscan/report/table_text.hpp"
#include "nucscan/scan/pattern_set.hpp"

namespace nucscan::app {

/// The flags that the commands share.
struct CommonFlags {
    bool reads_sequences = false;
    std::vector<std::string> files;
    std::string files_from;
    std::string topology = "auto";
    bool circular = false;
    std::vector<std::string> circular_ids;
    std::string reference;
    bool no_eof_check = false;
    unsigned threads = 0;
    bool quiet = false;
    bool verbose = false;

    std::string output = "-";
    std::vector<std::string> formats{"tsv"};
    std::string format;
    bool no_header = false;
    bool with_file = false;
    bool no_split = false;

    /// Everything about the input, and -o.
    void declare(Command& command);
    void declare_output(Command& command);
    /// The first format is the default.
    void declare_format(Command& command, std::vector<std::string> known_formats);
    /// The format and the other flags of a table.
    void declare_table(Command& command, std::vector<std::string> known_formats);
};

/// The flags of one run, checked and turned into what the library takes.
class Session {
public:
    /// `other_inputs` are further files that will be read, which the output must not replace.
    explicit Session(const CommonFlags& flags, std::vector<std::string> other_inputs = {});

    [[nodiscard]] const std::vector<Input>& inputs() const { return inputs_; }
    [[nodiscard]] const ScanOptions& scan_options() const { return scan_options_; }
    [[nodiscard]] const Warn& warn() const { return scan_options_.warn; }
    /// Options for a search of these inputs.
    [[nodiscard]] SearchOptions search_options() const;
    /// From --format, or else from the name of the output.
    [[nodiscard]] std::string format() const;
    [[nodiscard]] ReportOptions report_options() const;

    /// Says something unless -q is given.
    void inform(const std::string& text);
    /// Says something if --verbose is given.
    void explain(const std::string& text);

    Sink& open_output() { return open_output(flags_.output); }
    Sink& open_output(const std::string& path);
    /// Completes all outputs, and returns the exit status of success.
    int commit();

private:
    const CommonFlags& flags_;
    Console console_;
    std::vector<std::string> read_paths_;
    std::vector<std::string> written_paths_;
    std::vector<Input> inputs_;
    ScanOptions scan_options_;
    std::list<OutputFile> outputs_;
};

}  // namespace nucscan::app
