#pragma once

#include <vector>

#include "nucscan/base/text.hpp"
#include "nucscan/primers/oligo.hpp"
#include "nucscan/primers/primer.hpp"

namespace nucscan {

/// Collects the primers of one file, and turns their faults into errors with a line.
class PrimerList {
public:
    PrimerList(std::string file, Alphabet alphabet, Warn warn)
        : file_(std::move(file)), alphabet_(alphabet), warn_(std::move(warn)) {}

    /// An empty name gives the sequence.
    Primer& add(std::string_view name, std::string_view sequence, std::uint64_t line);

    [[noreturn]] void fail(std::uint64_t line, const std::string& cause) const;
    void warn(std::uint64_t line, const std::string& cause) const {
        warn_(concat(file_, ':', line, ": ", cause));
    }

    [[nodiscard]] const std::string& file() const { return file_; }
    [[nodiscard]] Alphabet alphabet() const { return alphabet_; }
    [[nodiscard]] std::vector<Primer>& primers() { return primers_; }

private:
    std::string file_;
    Alphabet alphabet_;
    Warn warn_;
    std::vector<Primer> primers_;
};

}  // namespace nucscan
