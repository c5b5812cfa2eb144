#pragma once

#include <string>

namespace nucscan::app {

/// Settles what belongs to the whole process, and so not to the library: signals, standard descriptors and
/// the heap.
void set_up_process();

/// Has the signals that end a run remove this file first. Does nothing for an empty path.
void remove_on_signal(const std::string& path);

}  // namespace nucscan::app
