#pragma once

#include "nucscan/figure/molecule_map.hpp"

namespace nucscan {

/// The features that belong on a map, each with a short name. Remarks on the sequence are left out, and so is
/// a gene whose product is there already.
std::vector<Annotation> choose_features(const std::vector<Feature>& features,
                                        std::vector<std::string>& notes);

}  // namespace nucscan
