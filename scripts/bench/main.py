"""Runs the benchmark and prints it as Markdown. Fails if an answer differs from a peer's."""
import argparse
import re
import sys
from collections.abc import Callable
from pathlib import Path

import locate_rows
import other_rows
import scaling
from inputs import Inputs
from measure import Bench

PARTS: dict[str, Callable[[Bench], None]] = {
    "1": locate_rows.exact_panel,
    "2": locate_rows.inexact_panel,
    "3": locate_rows.large_panel,
    "4": locate_rows.degenerate_primer,
    "5": locate_rows.compressed,
    "6": locate_rows.reads,
    "7": locate_rows.edits,
    "8": other_rows.pcr,
    "9": other_rows.hic_digest,
    "10": other_rows.all_enzymes,
    "11": other_rows.circles,
    "algorithms": scaling.algorithms,
    "cliffs": scaling.cliffs,
    "giant": scaling.giant_record,
    "genomes": scaling.bacterial_genomes,
    "files": scaling.many_files,
}


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench/run", description=__doc__)
    parser.add_argument("binary", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("folder", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {' '.join(PARTS)}; default all")
    parser.add_argument("--quick", action="store_true", help="leave out the peers that take minutes")
    arguments = parser.parse_intermixed_args()
    if unknown := [part for part in arguments.parts if part not in PARTS]:
        parser.error(f"no part is called {unknown[0]}")

    bench = Bench(arguments.binary, Inputs(arguments.folder), arguments.quick)
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"Processor: {processor[1] if processor else 'unknown'}\n")
    print("| Work | nucscan, best / AVX2 | Peer | Ratio | Target |\n|---|---|---|---|---|")
    for part in arguments.parts or PARTS:
        PARTS[part](bench)
    print("\n" + "\n".join(f"- {note}" for note in bench.notes))
    for table in bench.tables:
        print("\n" + "\n".join(table))
    print(f"\n{bench.missed} targets missed, {bench.disagreements} answers differ")
    return int(bench.disagreements > 0)


if __name__ == "__main__":
    sys.exit(main())
