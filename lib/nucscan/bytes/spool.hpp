#pragma once

#include <cstdio>
#include <memory>

#include "nucscan/bytes/output.hpp"

namespace nucscan {

/// Holds text back. Past a limit it moves to a nameless file in $TMPDIR, so that memory stays small.
class Spool final : public Sink {
public:
    explicit Spool(std::size_t memory_limit = 4 << 20) : memory_limit_(memory_limit) {}

    void write(std::string_view text) override;
    /// Passes on everything held, and starts anew.
    void drain_into(Sink& sink);
    void clear();

private:
    void spill();

    std::size_t memory_limit_;
    std::string text_;  // comes after what is in the file
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_{nullptr, std::fclose};
    std::string path_;
};

}  // namespace nucscan
