"""The benchmark's inputs, made once from Debian's example data."""
import gzip
import lzma
import random
import subprocess
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

DOC = Path("/usr/share/doc")
SMALT = DOC / "smalt/test/data"
RAGOUT = DOC / "ragout/examples"
ALIGNED_16S = Path("/usr/share/microbiomeutil-data/RESOURCES/rRNA16S.gold.NAST_ALIGNED.fasta")
COMPLEMENT = str.maketrans("ACGT", "TGCA")
ECOLI_OFFSET = 1_234_567

Record = tuple[str, str]


def read_fasta(path: Path) -> list[Record]:
    data = path.read_bytes()
    if path.suffix in (".gz", ".xz"):
        data = gzip.decompress(data) if path.suffix == ".gz" else lzma.decompress(data)
    entries = (entry.partition("\n") for entry in ("\n" + data.decode()).split("\n>")[1:])
    return [(header.split()[0], "".join(body.split()).upper()) for header, _, body in entries]


def fasta(records: Iterable[Record], width: int = 70) -> Iterator[str]:
    for name, bases in records:
        yield f">{name}\n"
        yield "".join(bases[i:i + width] + "\n" for i in range(0, len(bases), width))


def reverse_complement(bases: str) -> str:
    return bases.translate(COMPLEMENT)[::-1]


def pick_primers(genome: str, count: int, rng: random.Random) -> list[str]:
    """Distinct stretches of 20 to 28 bases. One of low complexity repeats many of its 3-mers."""
    primers: dict[str, None] = {}
    while len(primers) < count:
        start = rng.randrange(len(genome) - 28)
        primer = genome[start:start + rng.randint(20, 28)]
        triplets = {primer[i:i + 3] for i in range(len(primer) - 2)}
        if set(primer) <= set("ACGT") and len(triplets) >= 0.7 * (len(primer) - 2):
            primers[primer] = None
    return list(primers)


class Inputs:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)

    def text(self, name: str, make: Callable[[], Iterable[str]]) -> Path:
        path = self.folder / name
        if not path.exists():
            partial = self.folder / f"{name}.partial"
            with partial.open("w") as file:
                file.writelines(make())
            partial.rename(path)
        return path

    def piped(self, name: str, *command: str | Path) -> Path:
        path = self.folder / name
        if not path.exists():
            path.write_bytes(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)
        return path

    def human_gzip(self) -> Path:
        return SMALT / "hs37chrXtrunc.fa.gz"

    def human(self) -> Path:
        return self.piped("human.fa", "gzip", "-dc", self.human_gzip())

    def human_bgzf(self) -> Path:
        return self.piped("human.bgzf.fa.gz", "bgzip", "-c", self.human())

    def human10(self) -> Path:
        def copies() -> Iterator[str]:
            body = self.human().read_text().partition("\n")[2]
            return (f">X{i}\n{body}" for i in range(10))
        return self.text("human10.fa", copies)

    def human10_unwrapped(self) -> Path:
        return self.text("human10.txt", lambda: [read_fasta(self.human())[0][1] + "\n"] * 10)

    def plasmodium(self) -> Path:
        return self.piped("plasmodium.fa", "gzip", "-dc", SMALT / "genome_1.fa.gz")

    def ecoli(self) -> Path:
        return self.piped("ecoli.fa", "gzip", "-dc", RAGOUT / "E.Coli/references/MG1655-K12.fasta.gz")

    def ecoli_turned(self, edits: int) -> Path:
        """The other strand, rotated, with scattered substitutions, insertions and deletions."""
        def records() -> Iterator[str]:
            rng = random.Random(11)
            other = reverse_complement(read_fasta(self.ecoli())[0][1])
            bases = list(other[ECOLI_OFFSET:] + other[:ECOLI_OFFSET])
            for place in rng.sample(range(50, len(bases), 50), edits):
                base = bases[place]
                bases[place] = rng.choice(["", base + rng.choice("ACGT"), base.translate(COMPLEMENT)])
            return fasta([("turned", "".join(bases))])
        return self.text(f"ecoli_turned_{edits}.fa", records)

    def bacteria(self) -> Path:
        paths = sorted(RAGOUT.glob("*/references/*.fasta.gz")) + sorted(DOC.glob("kleborate/*/*/*.fna.xz"))
        return self.text("bacteria.fa", lambda: fasta(r for path in paths for r in read_fasta(path)))

    def reads(self) -> Path:
        def records() -> Iterator[str]:
            rng = random.Random(6)
            genome = "".join(bases for _, bases in read_fasta(self.bacteria()))
            for number in range(1_000_000):
                start = rng.randrange(len(genome) - 150)
                yield f"@read{number}\n{genome[start:start + 150]}\n+\n{'I' * 150}\n"
        return self.text("reads.fq", records)

    def panel(self) -> Path:
        def records() -> Iterator[str]:
            rng = random.Random(1)
            primers = pick_primers(read_fasta(self.ecoli())[0][1], 190, rng)
            primers += pick_primers(read_fasta(self.human())[0][1], 10, rng)
            return fasta((f"p{i}", primer) for i, primer in enumerate(primers))
        return self.text("panel.fa", records)

    def panel_strands(self) -> Path:
        return self.text("panel.txt", lambda: (
            f"{bases}\n{reverse_complement(bases)}\n" for _, bases in read_fasta(self.panel())))

    def large_panel(self) -> Path:
        def records() -> Iterator[str]:
            primers = pick_primers(read_fasta(self.ecoli())[0][1], 100_000, random.Random(3))
            return fasta((f"p{i}", primer) for i, primer in enumerate(primers))
        return self.text("large_panel.fa", records)

    def repeat(self, unit: str, megabases: int) -> Path:
        return self.text(f"{unit}_{megabases}.fa",
                         lambda: fasta([(unit, unit * (megabases * 1_000_000 // len(unit)))]))

    def small_genomes(self, count: int) -> Path:
        """A list of gzip files of 30 kbp each, cut from E. coli."""
        def paths() -> Iterator[str]:
            genome = read_fasta(self.ecoli())[0][1]
            (self.folder / "small").mkdir(exist_ok=True)
            for i in range(count):
                path = self.folder / "small" / f"{i}.fa.gz"
                text = "".join(fasta([(f"g{i}", genome[400 * i:400 * i + 30_000])]))
                path.write_bytes(gzip.compress(text.encode(), 1))
                yield f"{path}\n"
        return self.text(f"small_{count}.txt", paths)

    def bowtie_index(self) -> Path:
        done = self.folder / "human.indexed"
        if not done.exists():
            subprocess.run(["bowtie-build", "-q", "--threads", "2", self.human(), self.folder / "human"],
                           check=True)
            done.touch()
        return self.folder / "human"
