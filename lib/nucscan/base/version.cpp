#include "nucscan/version.hpp"

namespace nucscan {

std::string_view version() {
    return NUCSCAN_VERSION;
}

}  // namespace nucscan
