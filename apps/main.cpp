#include <cstdio>

#include "command.hpp"
#include "nucscan/bytes/output.hpp"
#include "nucscan/errors.hpp"
#include "process.hpp"

namespace nucscan::app {
namespace {

constexpr int failure_status = 1;
constexpr int usage_status = 2;

int report(const char* cause, int status) {
    std::fprintf(stderr, "nucscan: error: %s\n", cause);
    return status;
}

}  // namespace
}  // namespace nucscan::app

int main(int argc, char** argv) {
    using namespace nucscan::app;
    try {
        set_up_process();
        return make_program().run(argc, argv);
    } catch (const nucscan::OutputClosed&) {
        return 0;
    } catch (const nucscan::UsageError& error) {
        return report(error.what(), usage_status);
    } catch (const std::bad_alloc&) {
        return report("out of memory", failure_status);
    } catch (const std::exception& error) {
        return report(error.what(), failure_status);
    }
}
