"""Timing whole processes, and keeping the results."""
import os
import statistics
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from inputs import Inputs

Command = Sequence[str | Path]

RUNS = 5
SLOW_SECONDS = 10
MEMORY_LIMIT_MB = 64


@dataclass
class Job:
    """A command, and what it printed and took."""
    command: Command
    environment: Mapping[str, str] = field(default_factory=dict)
    times: list[float] = field(default_factory=list)
    output: str = ""

    @property
    def seconds(self) -> float:
        return statistics.median(self.times)

    def rows(self) -> list[list[str]]:
        return [line.split("\t") for line in self.output.splitlines()]

    def run(self, stdout: int) -> str:
        start = time.perf_counter()
        done = subprocess.run(self.command, env={**os.environ, **self.environment}, text=True,
                              stdin=subprocess.DEVNULL, stdout=stdout, stderr=subprocess.PIPE)
        self.times.append(time.perf_counter() - start)
        if done.returncode != 0:
            raise SystemExit(f"{self.command} failed:\n{done.stderr}")
        return done.stdout


def race(*jobs: Job) -> None:
    """The first run warms the cache and gives the answer. The timed ones take turns, to share any noise."""
    for job in jobs:
        job.output = job.run(subprocess.PIPE)
    quick = [job for job in jobs if job.seconds <= SLOW_SECONDS]
    for job in quick:
        job.times.clear()
    # A real file, since some programs do less work for /dev/null.
    for _ in range(RUNS):
        for job in quick:
            descriptor = os.memfd_create("output")
            job.run(descriptor)
            os.close(descriptor)


def peak_megabytes(command: Command) -> float:
    done = subprocess.run(["/usr/bin/time", "-f", "%M", *command], text=True, check=True,
                          stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    return int(done.stderr.split()[-1]) / 1024


def duration(seconds: float) -> str:
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.1f} s"


def times(ratio: float) -> str:
    return f"{ratio:.0f} x" if ratio >= 20 else f"{ratio:.2f} x"


@dataclass
class Ours:
    """One nucscan command, with the best instruction set and with AVX2."""
    best: Job
    avx2: Job | None

    @property
    def jobs(self) -> list[Job]:
        return [self.best, self.avx2] if self.avx2 else [self.best]


@dataclass
class Bench:
    binary: Path
    inputs: Inputs
    quick: bool
    missed: int = 0
    disagreements: int = 0
    notes: list[str] = field(default_factory=list)
    tables: list[list[str]] = field(default_factory=list)

    def job(self, *arguments: str | Path, threads: int = 2) -> Job:
        return Job([self.binary, *arguments, "-j", str(threads)])

    def ours(self, *arguments: str | Path, threads: int = 2) -> Ours:
        best = self.job(*arguments, threads=threads)
        has_avx2 = " avx2 " in Path("/proc/cpuinfo").read_text()
        return Ours(best, Job(best.command, {"NUCSCAN_SIMD": "avx2"}) if has_avx2 else None)

    def verdict(self, holds: bool) -> str:
        self.missed += not holds
        return "met" if holds else "**missed**"

    def compare(self, work: str, ours: Ours, peer: str, seconds: float, target: float,
                at_most: bool = False) -> None:
        """Our time may be at most `target` times the peer's, or we must be that many times as fast."""
        ratios = [job.seconds / seconds if at_most else seconds / job.seconds for job in ours.jobs]
        holds = all(ratio <= target if at_most else ratio >= target for ratio in ratios)
        print(f"| {work} | {' / '.join(duration(job.seconds) for job in ours.jobs)} | {peer} "
              f"{duration(seconds)} | {' / '.join(map(times, ratios))} {'its time' if at_most else 'faster'} "
              f"| {'at most' if at_most else 'at least'} {target:g} x: {self.verdict(holds)} |", flush=True)
        if ours.avx2 and ours.avx2.output != ours.best.output:
            self.agree(f"{work}, AVX2", set(ours.avx2.output.splitlines()), set())

    def memory(self, work: str, command: Command) -> None:
        peak = peak_megabytes(command)
        self.notes.append(f"Memory, {work}: {peak:.0f} MB; {self.verdict(peak <= MEMORY_LIMIT_MB)}")

    def agree(self, work: str, ours: set[str], theirs: set[str]) -> None:
        if ours and ours == theirs:
            self.notes.append(f"Answers, {work}: the same {len(ours):,}")
            return
        self.disagreements += 1
        self.notes.append(f"Answers, {work}: **differ**; only ours {sorted(ours - theirs)[:3]}, "
                          f"only theirs {sorted(theirs - ours)[:3]}")
