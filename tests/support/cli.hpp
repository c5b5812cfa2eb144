#pragma once

#include <gmock/gmock.h>

#include "support/folder.hpp"

namespace nucscan::test {

/// Tests of the real program.
class Cli : public testing::Test, protected Folder {
protected:
    /// The output of a script that must succeed in silence.
    [[nodiscard]] std::string output(const std::string& script) const {
        const Outcome outcome = run(script);
        EXPECT_EQ(outcome.status, 0) << script;
        EXPECT_EQ(outcome.err, "") << script;
        return outcome.out;
    }

    void expect_message(const std::string& script, int status, const std::string& message) const {
        const Outcome outcome = run(script);
        EXPECT_EQ(outcome.status, status) << script;
        EXPECT_THAT(outcome.err, testing::HasSubstr(message)) << script;
        if (status == 1 || status == 2) {
            EXPECT_THAT(outcome.err, testing::HasSubstr("nucscan: error: ")) << script;
        }
    }
};

}  // namespace nucscan::test
