"""How nucscan compares with itself: across algorithms, on hostile input, and at extremes of size."""
import re
import subprocess
from pathlib import Path

from inputs import ALIGNED_16S, RAGOUT, fasta, read_fasta
from measure import MEMORY_LIMIT_MB, Bench, Job, duration, race


def algorithms(bench: Bench) -> None:
    inputs = bench.inputs
    usage = subprocess.run([bench.binary, "locate", "--help"], text=True, capture_output=True).stdout
    primers = read_fasta(inputs.panel())
    twenty = inputs.text("twenty.fa", lambda: fasta(primers[:20]))
    gene = inputs.text("gene.fa", lambda: fasta([("gene", read_fasta(inputs.ecoli())[0][1][5000:6000])]))
    works: list[list[str | Path]] = [["-p", primers[0][1]], ["-f", gene], ["-f", twenty],
                                     ["-f", twenty, "-m", "2"]]
    table = ["| `--algorithm`, on E. coli | One primer | 1,000 bases | 20 primers | 20 primers, `-m 2` |",
             "|---|---|---|---|---|"]
    answers: list[set[str]] = []
    for name in re.findall(r"--algorithm (\S+)", usage)[0].split("|"):
        jobs = [bench.job("locate", "--algorithm", name, *work, inputs.ecoli()) for work in works]
        race(*jobs)
        table.append(f"| `{name}` | " + " | ".join(duration(job.seconds) for job in jobs) + " |")
        answers.append({job.output for job in jobs})
    bench.agree("outputs of all algorithms", answers[0], set().union(*answers))
    bench.tables.append(table)


def cliffs(bench: Bench) -> None:
    """Linear means at most 10 times the plain case's time per base, plus 50 ns a hit."""
    inputs = bench.inputs
    poly_a, microsatellite = inputs.repeat("A", 70), inputs.repeat("CA", 70)
    cases: dict[str, tuple[Path, list[str]]] = {
        "human": (inputs.human(), []),
        "poly-A": (poly_a, []),
        "poly-A, with A x 24": (poly_a, ["-p", "A" * 24]),
        "microsatellite": (microsatellite, []),
        "microsatellite, with CA x 12": (microsatellite, ["-p", "CA" * 12]),
        "Plasmodium": (inputs.plasmodium(), []),
        "human, with a 6-mer": (inputs.human(), ["-p", "GAATTC"]),
        "human, with 30 Ns inside a pattern": (inputs.human(), ["-p", "GATTAC" + "N" * 30 + "CATTAG"]),
        "human, with 30 Ns as a pattern": (inputs.human(), ["-p", "N" * 30]),
    }
    table = ["| Panel, `--count`, on | Exact | Hits | `-m 2` | Hits | Linear |", "|---|---|---|---|---|---|"]
    plain: dict[str, float] = {}
    for name, (path, extra) in cases.items():
        cells = []
        holds = True
        for mismatches in ("0", "2"):
            job = bench.job("locate", "--count", "-f", inputs.panel(), *extra, "-m", mismatches, path)
            race(job)
            hits = sum(int(row[1]) for row in job.rows()[1:])
            per_byte = plain.setdefault(mismatches, job.seconds / path.stat().st_size)
            holds = holds and job.seconds <= 10 * per_byte * path.stat().st_size + 50e-9 * hits
            cells += [duration(job.seconds), f"{hits:,}"]
        table.append(f"| {name} | {' | '.join(cells)} | {bench.verdict(holds)} |")
    bench.tables.append(table)
    aligned = bench.job("locate", "--count", "-f", inputs.panel(), "--edits", "2", ALIGNED_16S)
    race(aligned)
    bench.notes.append("Gaps: the panel with `--edits 2` on a 40 MB alignment that is four fifths gaps takes "
                       + duration(aligned.seconds))


def giant_record(bench: Bench) -> None:
    """One record of 5 Gbp from a pipe, with a site at its start, one past 2^32, and one across its origin."""
    site, block = b"GATTACAGGTCCATGCAAGT", b"ACGTTGCA" * 125_000 + b"\n"
    process = subprocess.Popen(
        ["/usr/bin/time", "-f", "%M %e", bench.binary, "locate", "-j", "2", "-c", "--no-header",
         "-f", bench.inputs.panel(), "-p", site.decode()],
        stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    assert process.stdin is not None
    process.stdin.write(b">giant\n" + site[10:] + site)
    for _ in range(5000):
        process.stdin.write(block)
    rows, usage = process.communicate(site + site[:10])
    kilobytes, seconds = map(float, usage.split()[-2:])
    bench.agree("starts on one 5 Gbp record", {row.split()[1].decode() for row in rows.splitlines()},
                {"11", "5000000031", "5000000051"})
    bench.notes.append(f"Memory, one 5 Gbp record from a pipe ({seconds:.1f} s): {kilobytes / 1024:.0f} MB; "
                       f"{bench.verdict(kilobytes / 1024 <= MEMORY_LIMIT_MB)}")


def bacterial_genomes(bench: Bench) -> None:
    """What the workflow does to each genome, on gzip files as archives serve them."""
    genomes = sorted(RAGOUT.glob("*/references/*.fasta.gz"))
    megabases = sum(len(bases) for path in genomes for _, bases in read_fasta(path)) / 1e6
    primers = [bases for _, bases in read_fasta(bench.inputs.panel())]
    pairs = bench.inputs.text("pairs.tsv", lambda: (
        f"pair{i}\t{primers[i]}\t{primers[i + 100]}\n" for i in range(100)))
    works: list[list[str | Path]] = [["locate", "-f", pairs, "-m", "2"], ["pcr", "-f", pairs, "-m", "2"],
                                     ["digest", "-e", "EcoRI,BamHI"]]
    jobs = [bench.job(*work, "-H", *genomes * 10, threads=1) for work in works]
    race(*jobs)
    bench.notes.append("Workflow steps, per Mbp of gzip input on one thread: " + ", ".join(
        f"`{work[0]}` {job.seconds / megabases * 100:.1f} ms" for work, job in zip(works, jobs)))


def many_files(bench: Bench) -> None:
    listing = bench.inputs.small_genomes(10_000)
    one, two = (Job(["prlimit", "--nofile=32", *bench.job(
        "locate", "-f", bench.inputs.panel(), "-m", "2", "--files-from", listing, threads=threads).command])
        for threads in (1, 2))
    race(one, two)
    bench.agree("10,000 files, one thread and two", {one.output}, {two.output})
    bench.notes.append("Many files: the panel with `-m 2` on 10,000 gzip files of 30 kbp, with 32 open "
                       f"files allowed, takes {duration(two.seconds)}; one thread {duration(one.seconds)}")
