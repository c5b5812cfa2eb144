"""The workloads of `pcr`, `digest` and `circle`."""
import sys
from pathlib import Path

from inputs import ECOLI_OFFSET
from measure import Bench, Job, race

BIOPYTHON_DIGEST = Path(__file__).with_name("biopython_digest.py")


def pcr(bench: Bench) -> None:
    forward, reverse = "AGRGTTYGATYMTGGCTCAG", "RGYTACCTTGTTACGACTT"
    ours = bench.ours("pcr", "-F", forward, "-R", reverse, "-m", "2", "--clamp", "0", bench.inputs.bacteria())
    pair = bench.inputs.text("v1v9.ipcress", lambda: [f"V1V9 {forward} {reverse} 1 5000\n"])
    peer = Job(["ipcress", "--mismatch", "2", "--pretty", "false", pair, bench.inputs.bacteria()])
    race(*ours.jobs, peer)
    bench.compare("8. `pcr`, V1V9, `-m 2`, bacteria", ours, "ipcress", peer.seconds, 25)
    products = [line.split() for line in peer.output.splitlines() if line.startswith("ipcress:")]
    bench.agree("row 8, ipcress", {f"{row[0]} {row[1]} {row[5]}" for row in ours.best.rows()[1:]},
                {f"{words[1].split(':filter')[0]} {int(words[5]) + 1} {words[3]}" for words in products})
    bench.memory("row 8", ours.best.command)


def circles(bench: Bench) -> None:
    inputs = bench.inputs
    identify = bench.ours("circle", "id", inputs.ecoli())
    exact = bench.ours("circle", "compare", inputs.ecoli(), inputs.ecoli_turned(0))
    edited = bench.ours("circle", "compare", inputs.ecoli(), inputs.ecoli_turned(100))
    peer = Job(["seqkit", "sum", "-j", "2", "-c", inputs.ecoli()])
    race(*identify.jobs, *exact.jobs, *edited.jobs, peer)
    bench.compare("11. `circle id`, E. coli", identify, "`seqkit sum -c`", peer.seconds, 10)
    bench.compare("11. `circle compare`, a rotated copy", exact, "`seqkit sum -c`", peer.seconds, 10)
    bench.compare("11. the same with 100 edits", edited, "`seqkit sum -c`", peer.seconds, 2, at_most=True)
    bench.agree("row 11, the planted offset and edits",
                {" ".join(ours.best.rows()[1][2:]) for ours in (exact, edited)},
                {f"rotation - {ECOLI_OFFSET} 0", f"similar - {ECOLI_OFFSET} 100"})


def hic_digest(bench: Bench) -> None:
    ours = bench.ours("digest", "-e", "DpnII", "--format", "hicpro", bench.inputs.human())
    peer = Job([sys.executable, BIOPYTHON_DIGEST, "fragments", bench.inputs.human()])
    race(*ours.jobs, peer)
    bench.compare("9. `digest`, DpnII, hicpro, human", ours, "Biopython", peer.seconds, 60)
    bench.agree("row 9, Biopython", set(ours.best.output.splitlines()), set(peer.output.splitlines()))
    bench.memory("row 9", ours.best.command)


def all_enzymes(bench: Bench) -> None:
    if bench.quick:
        return
    ours = bench.ours("digest", "-e", "commercial", "--report", "enzymes", bench.inputs.ecoli())
    peer = Job([sys.executable, BIOPYTHON_DIGEST, "counts", bench.inputs.ecoli()])
    race(*ours.jobs, peer)
    bench.compare("10. `digest`, commercial enzymes, E. coli", ours, "Biopython", peer.seconds, 500)
    # scripts/compare_biopython.py accounts for the enzymes that Biopython gets wrong.
    palindromic = Job([bench.binary, "enzymes", "commercial"])
    race(palindromic)
    names = {row[0] for row in palindromic.rows() if "^" in row[2] and len(row[1]) > 4}

    def counts(job: Job) -> set[str]:
        return {f"{name} {row[2]}" for row in job.rows() if (name := row[1].replace("_", "-")) in names}
    bench.agree("row 10, palindromic sites of five bases or more, Biopython", counts(ours.best), counts(peer))
