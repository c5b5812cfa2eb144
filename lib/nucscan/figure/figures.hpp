#pragma once

#include "nucscan/figure/molecule_map.hpp"

namespace nucscan {

// Each of these gives an SVG document.
std::string draw_ring(const MoleculeMap& map);
std::string draw_line(const MoleculeMap& map);
std::string draw_gel(const MoleculeMap& map);

inline std::string draw_map(const MoleculeMap& map) {
    return map.digest.circular ? draw_ring(map) : draw_line(map);
}

/// An HTML page with the map, a gel and tables. It loads nothing and has no scripts.
std::string make_page(const MoleculeMap& map);

}  // namespace nucscan
