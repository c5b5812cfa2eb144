#!/usr/bin/python3
"""Prints data/enzymes.tsv, from the REBASE facts in Debian's python3-biopython.

Usage: scripts/make_catalogue.py > data/enzymes.tsv
"""
import re
from typing import Any

from Bio.Restriction import Restriction_Dictionary as source

COMPLEMENT = str.maketrans("ACGTRYSWKMBDHVN", "TGCAYRSWMKVHDBN")


def notation(facts: dict[str, Any]) -> str:
    """Biopython counts a top cut from the site's first base, and a bottom cut from its last."""
    site: str = facts["site"].replace("|", ",")
    size = len(site)
    top, bottom = facts["fst5"], facts["fst3"]
    if top is None:
        return site
    if facts["scd5"] is not None:
        return f"({-top}/{-(size + bottom)}){site}({facts['scd5'] - size}/{facts['scd3']})"
    if 0 <= top <= size and bottom == -top and site == site.translate(COMPLEMENT)[::-1]:
        return f"{site[:top]}^{site[top:]}"
    return f"{site}({top - size}/{bottom})"


def main() -> None:
    version = re.findall(r"version (\d+ \(\d+\))", source.__doc__)[0]
    print(f"# Restriction enzymes of REBASE {version}, copyright Richard J. Roberts. See README.md here.")
    print("# Made by scripts/make_catalogue.py. A site with no ^ or (top/bottom) has no known cut.")
    for code, (name, _) in sorted(source.suppliers.items()):
        print(f"# Supplier {code}: {name}")
    print("# name\tsite\tsuppliers")
    for name, facts in sorted(source.rest_dict.items(), key=lambda item: str(item[0]).lower()):
        print(name.replace("_", "-"), notation(facts), "".join(facts["suppl"]) or ".", sep="\t")


if __name__ == "__main__":
    main()
