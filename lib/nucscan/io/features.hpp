#pragma once

#include <map>
#include <string>
#include <vector>

#include "nucscan/sequence/packed_bases.hpp"

namespace nucscan {

/// An entry of a GenBank or EMBL feature table.
struct Feature {
    std::string key;
    /// From left to right on the forward strand. Past the origin of a circle, positions go on rising.
    std::vector<Range> parts;
    bool reverse = false;
    /// The first value of each.
    std::map<std::string, std::string, std::less<>> qualifiers;
};

/// Reads `Record::feature_table`. A feature that does not lie on the record is left out, with a warning.
std::vector<Feature> parse_features(std::string_view table, std::size_t length, bool circular,
                                    const Warn& warn);

}  // namespace nucscan
