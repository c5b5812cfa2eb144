#!/usr/bin/env python3
"""Checks that each folder of the library includes only the layers beneath it."""
import re
import sys
from pathlib import Path

LIBRARY = Path(__file__).resolve().parent.parent / "lib" / "nucscan"

# Lowest first. The folders of one layer may not use each other.
LAYERS = [
    ["base"],
    ["simd", "bytes"],
    ["sequence"],
    ["match", "io"],
    ["primers"],
    ["scan"],
    ["digest", "pcr", "circle", "repeats", "filter"],
    ["report", "figure"],
    ["api"],
]


def violations() -> list[str]:
    height = {folder: level for level, layer in enumerate(LAYERS) for folder in layer}
    found = []
    for path in sorted(LIBRARY.glob("*/**/*.[ch]pp")):
        own = path.relative_to(LIBRARY).parts[0]
        if own not in height:
            found.append(f"{path}: the folder {own} has no layer")
            continue
        for used in re.findall(r'#include "nucscan/(\w+)/', path.read_text()):
            if used != own and height.get(used, len(LAYERS)) >= height[own]:
                found.append(f"{path}: {own} may not use {used}")
    return found


if __name__ == "__main__":
    sys.exit("\n".join(violations()) or 0)
