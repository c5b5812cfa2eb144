"""The workloads of `pcr`, `digest` and `circle`."""
import sys
from pathlib import Path

from measure import Bench, Job, race

BIOPYTHON_DIGEST = Path(__file__).with_name("biopython_digest.py")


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
    names = {row[0] for row in palindromic.rows() if "^" in row[2]}

    def counts(job: Job) -> set[str]:
        return {f"{name} {row[2]}" for row in job.rows() if (name := row[1].replace("_", "-")) in names}
    bench.agree("row 10, enzymes that cut inside a palindrome, Biopython", counts(ours.best), counts(peer))
