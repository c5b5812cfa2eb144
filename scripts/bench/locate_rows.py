"""The workloads of `locate` and `filter`."""
import re
from pathlib import Path

from inputs import fasta, read_fasta
from measure import Bench, Job, race


def our_sites(job: Job, without_n: bool = False) -> set[str]:
    return {f"{row[4]} {row[1]} {row[3]}" for row in job.rows()[1:]
            if not (without_n and "N" in row[6].upper())}


def seqkit(bench: Bench, mismatches: int) -> Job:
    return Job(["seqkit", "locate", "-j", "2", "-m", str(mismatches), "-f", bench.inputs.panel(),
                bench.inputs.human()])


def seqkit_sites(job: Job) -> set[str]:
    return {f"{row[1]} {row[4]} {row[3]}" for row in job.rows()[1:]}


def bowtie(bench: Bench, primers: Path, mismatches: int) -> Job:
    """The aligner itself, without the Python script that starts it."""
    return Job(["bowtie-align-s", "-p", "2", "-f", "-a", "-v", str(mismatches),
                "-x", bench.inputs.bowtie_index(), primers])


def bowtie_sites(job: Job) -> set[str]:
    """bowtie never aligns over an N, where we count a mismatch."""
    return {f"{row[0]} {int(row[3]) + 1} {row[1]}" for row in job.rows()}


def exact_panel(bench: Bench) -> None:
    inputs = bench.inputs
    ours = bench.ours("locate", "-f", inputs.panel(), inputs.human10())
    tenth = bench.job("locate", "-f", inputs.panel(), inputs.human())
    wc = Job(["wc", "-l", inputs.human10()])
    ripgrep = Job(["rg", "-j", "2", "-F", "-o", "-b", "-f", inputs.panel_strands(),
                   inputs.human10_unwrapped()])
    race(*ours.jobs, tenth, wc, ripgrep)
    work = "1. panel, exact, human10"
    bench.compare(work, ours, "`wc -l`", wc.seconds, 2.5, at_most=True)
    bench.compare(work, ours, "ripgrep", ripgrep.seconds, 8)
    bench.memory("row 1", ours.best.command)
    growth = ours.best.seconds / tenth.seconds
    bench.notes.append(f"Growth: ten times the input takes {growth:.1f} times as long; "
                       f"{bench.verdict(growth <= 11)}")
    if not bench.quick:
        peer = seqkit(bench, 0)
        race(peer)
        bench.agree("row 1 on human, seqkit", our_sites(tenth), seqkit_sites(peer))


def inexact_panel(bench: Bench) -> None:
    inputs = bench.inputs
    for mismatches in (2, 3):
        arguments: list[str | Path] = ["locate", "-f", inputs.panel(), "-m", str(mismatches), inputs.human()]
        ours = bench.ours(*arguments)
        alone = bench.job(*arguments, threads=1)
        peer = seqkit(bench, 2) if mismatches == 2 else bowtie(bench, inputs.panel(), 3)
        with_peer = mismatches == 3 or not bench.quick
        twice = Job(["sh", "-c", '"$@" & "$@"; wait', "sh", *alone.command])
        race(*ours.jobs, alone, twice, *([peer] if with_peer else []))
        work = f"2. panel, `-m {mismatches}`, human"
        if mismatches == 3:
            bench.compare(work, ours, "bowtie", peer.seconds, 2)
            bench.agree("row 2, bowtie", our_sites(ours.best, without_n=True), bowtie_sites(peer))
        elif with_peer:
            bench.compare(work, ours, "seqkit", peer.seconds, 400)
            bench.agree("row 2, seqkit", our_sites(ours.best), seqkit_sites(peer))
        gain = alone.seconds / ours.best.seconds
        bench.notes.append(f"Threads, row 2 with `-m {mismatches}`: two are {gain:.2f} times as fast as one; "
                           f"{bench.verdict(gain >= 1.6)}. Two separate one-thread runs side by side do "
                           f"{2 * alone.seconds / twice.seconds:.2f} times the work of one")
        bench.memory(f"row 2 with `-m {mismatches}`", ours.best.command)


def large_panel(bench: Bench) -> None:
    ours = bench.ours("locate", "-f", bench.inputs.large_panel(), bench.inputs.human())
    peer = bowtie(bench, bench.inputs.large_panel(), 0)
    race(*ours.jobs, peer)
    bench.compare("3. 100,000 primers, exact, human", ours, "bowtie", peer.seconds, 1)
    bench.agree("row 3, bowtie", our_sites(ours.best), bowtie_sites(peer))


def degenerate_primer(bench: Bench) -> None:
    primer = "GTGYCAGCMGCCGCGGTAA"
    ours = bench.ours("locate", "-p", primer, "-m", "2", bench.inputs.human())
    peer = Job(["fuzznuc", "-sequence", bench.inputs.human(), "-pattern", primer, "-pmismatch", "2",
                "-complement", "-rformat", "excel", "-auto", "-stdout"])
    race(*ours.jobs, peer)
    bench.compare("4. one degenerate primer, `-m 2`, human", ours, "fuzznuc", peer.seconds, 70)
    bench.memory("row 4", ours.best.command)
    # Human has next to no hit of this bacterial primer, so the answers are compared on bacteria.
    check = bench.job("locate", "-p", primer, "-m", "2", bench.inputs.ecoli())
    peer = Job([bench.inputs.ecoli() if word == bench.inputs.human() else word for word in peer.command])
    race(check, peer)
    bench.agree("row 4 on E. coli, fuzznuc", our_sites(check),
                {f"{primer} {row[1]} {row[4]}" for row in peer.rows()[1:]})


def reads(bench: Bench) -> None:
    for command in ("locate", "filter"):
        ours = bench.ours(command, "-f", bench.inputs.panel(), bench.inputs.reads())
        wc = Job(["wc", "-l", bench.inputs.reads()])
        race(*ours.jobs, wc)
        bench.compare(f"6. `{command}`, panel, exact, reads", ours, "`wc -l`", wc.seconds, 4, at_most=True)
        bench.memory(f"row 6, `{command}`", ours.best.command)


def edits(bench: Bench) -> None:
    """Edlib takes the same time for every primer, so it is given ten, and its time is scaled to the panel."""
    inputs = bench.inputs
    ours = bench.ours("locate", "-f", inputs.panel(), "--edits", "3", inputs.human(), threads=1)
    primers = read_fasta(inputs.panel())
    sample = primers[-15:-5]
    peer = Job(["edlib-aligner", "-m", "HW", "-k", "3", inputs.text("edlib.fa", lambda: fasta(sample)),
                inputs.human()])
    race(*ours.jobs, peer)
    searching = float(re.findall(r"Cpu time of searching: (\S+)", peer.output)[0])
    bench.compare("7. panel, `--edits 3`, human, one thread", ours, "Edlib, scaled",
                  searching * 2 * len(primers) / len(sample), 100)
    best: dict[str, int] = {}
    for row in ours.best.rows()[1:]:
        if row[3] == "+" and row[4] in dict(sample):
            best[row[4]] = min(int(row[5]), best.get(row[4], 3))
    bench.agree("row 7, each primer's least distance, Edlib", {f"{name} {n}" for name, n in best.items()},
                {f"{sample[int(i)][0]} {n}" for i, n in re.findall(r"#(\d+): (\d+) ", peer.output)})


def compressed(bench: Bench) -> None:
    for name, path, tester in (("gzip", bench.inputs.human_gzip(), ["igzip", "-t"]),
                               ("BGZF", bench.inputs.human_bgzf(), ["bgzip", "-@2", "-t"])):
        ours = bench.ours("locate", "-f", bench.inputs.panel(), path)
        peer = Job([*tester, path])
        race(*ours.jobs, peer)
        bench.compare(f"5. panel, exact, human as {name}", ours, f"`{' '.join(tester)}`", peer.seconds, 1.3,
                      at_most=True)
        bench.memory(f"row 5, {name}", ours.best.command)
