#pragma once

#include "nucscan/scan/scan.hpp"

namespace nucscan {

/// Letters that have been read and checked already, as the input and the options of a scan.
class OneMolecule {
public:
    OneMolecule(std::string_view letters, bool circular, ScanOptions options)
        : text_(concat(">sequence\n", letters)),
          input_(Input::from_memory("sequence", text_)),
          options_(std::move(options)) {
        options_.topology = {circular ? Topology::circular : Topology::linear, {}};
        if (letters.size() < options_.read.block_size) options_.threads = 1;
    }
    OneMolecule(const OneMolecule&) = delete;
    OneMolecule& operator=(const OneMolecule&) = delete;

    [[nodiscard]] std::span<const Input> inputs() const { return {&input_, 1}; }
    [[nodiscard]] const ScanOptions& options() const { return options_; }

private:
    std::string text_;
    Input input_;
    ScanOptions options_;
};

}  // namespace nucscan
