#include <cstdio>

#include "command.hpp"
#include "nucscan/base/errors.hpp"
#include "nucscan/bytes/output.hpp"
#include "process.hpp"

namespace nucscan::app {
namespace {

constexpr int failure_status = 1;
constexpr int usage_status = 2;

int report(const char* cause, int status) {
    std::fprintf(stderr, "nucscan: error: %s\n", cause);
    return status;
}

int run(int argc, char** argv) {
    set_up_process();
    Command program("nucscan", "Scan genomes for primers and restriction sites",
                    "  nucscan locate -p GAATTC data/examples/lambda.fa\n"
                    "  nucscan locate --help");
    add_locate(program);
    add_pcr(program);
    add_digest(program);
    add_enzymes(program);
    add_map(program);
    add_circle(program);
    add_filter(program);
    add_repeats(program);
    return program.run(argc, argv);
}

}  // namespace
}  // namespace nucscan::app

int main(int argc, char** argv) {
    using namespace nucscan::app;
    try {
        return run(argc, argv);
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
