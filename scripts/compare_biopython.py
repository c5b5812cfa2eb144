#!/usr/bin/python3
"""Compares the cuts of all commercial enzymes with Biopython's, on linear and circular molecules.

Usage: scripts/compare_biopython.py build/nucscan    (needs Debian's python3-biopython)
Every difference must be one of Biopython's known faults; any other fails the run.
"""
import random
import re
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any, NamedTuple

from Bio import Restriction, SeqIO
from Bio.Data.IUPACData import ambiguous_dna_values
from Bio.Seq import Seq

EXAMPLES = Path(__file__).resolve().parent.parent / "data" / "examples"


class Cut(NamedTuple):
    top: int
    bottom: int
    site_start: int


def molecules() -> dict[str, str]:
    rng = random.Random(4)
    found = {f"random{i}": "".join(rng.choices("ACGT", k=rng.randint(80, 400))) for i in range(60)}
    for name, kind in (("lambda.fa", "fasta"), ("pKPHS6.fa", "fasta"), ("AB031077.embl", "embl")):
        found[name] = str(SeqIO.read(EXAMPLES / name, kind).seq).upper()
    return found


def our_cuts(binary: str, sequences: dict[str, str], topology: str) -> dict[tuple[str, str], list[Cut]]:
    text = subprocess.run(
        [binary, "digest", "-e", "commercial", "--report", "cuts", "--no-header", "--topology", topology],
        input="".join(f">{name}\n{bases}\n" for name, bases in sequences.items()),
        text=True, stdout=subprocess.PIPE, check=True).stdout
    cuts = defaultdict(list)
    for name, top, bottom, enzyme, _, start, *_ in (line.split("\t") for line in text.splitlines()):
        cuts[name, enzyme.replace("-", "_")].append(Cut(int(top), int(bottom), int(start) - 1))
    return cuts


def matches_both_strands(enzyme: Any, bases: str, start: int) -> bool:
    site = re.compile("".join(f"[{ambiguous_dna_values[letter]}]" for letter in enzyme.site))
    window = Seq((bases + bases)[start:start + enzyme.size])
    cuts_alike = enzyme.is_palindromic() and enzyme.fst5 == -enzyme.fst3
    return not cuts_alike and all(
        site.fullmatch(str(strand)) for strand in (window, window.reverse_complement()))


def explain(enzyme: Any, bases: str, circular: bool, top: int, ours: list[Cut], only_ours: bool) -> str:
    """Names the fault behind a cut that only one side reports, or gives an empty text."""
    at_top = [cut for cut in ours if cut.top == top]
    if only_ours and any(matches_both_strands(enzyme, bases, cut.site_start) for cut in at_top):
        return "Biopython misses one strand where a degenerate site matches both at one place"
    overhang = abs(enzyme.ovhg)
    if not circular and not only_ours and (top <= overhang or top >= len(bases) - overhang):
        return "Biopython reports a cut whose other strand is not cut inside a linear molecule"
    reach = max(abs(offset) for offset in enzyme.charac[:4] if offset is not None) + enzyme.size
    is_near_end = min(top, len(bases) - top) <= 2 * reach
    if enzyme.cut_twice() and circular and is_near_end:
        return "Biopython misplaces the cuts of a two-cut enzyme near the origin"
    return ""


def main(binary: str) -> int:
    sequences = molecules()
    tally: Counter[str] = Counter()
    for topology in ("linear", "circular"):
        ours = our_cuts(binary, sequences, topology)
        for name, bases in sequences.items():
            for enzyme, cuts in Restriction.CommOnly.search(Seq(bases), linear=topology == "linear").items():
                mine = ours[name, str(enzyme)]
                our_tops = {cut.top for cut in mine}
                their_tops = {cut - 1 for cut in cuts}
                tally["agree"] += len(our_tops & their_tops)
                for top in our_tops ^ their_tops:
                    reason = explain(enzyme, bases, topology == "circular", top, mine, top in our_tops)
                    tally[reason or "unexplained"] += 1
                    if not reason:
                        print(f"{name} ({len(bases)}) {topology} {enzyme} {top}: only",
                              "nucscan" if top in our_tops else "Biopython")
    for reason, count in tally.most_common():
        print(f"{count:9,} {reason}")
    return int(tally["unexplained"] > 0 or tally["agree"] == 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
