#!/usr/bin/env python3
"""Times prepare-coverage beside deepTools bamCoverage at bin size 1, on one simulated BAM."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

JOINTPEAKS = Path(__file__).resolve().parents[2] / "tools" / "jointpeaks"
FRAGMENT_LENGTH = 200


class Cost(NamedTuple):
    cpu_s: float
    wall_s: float
    peak_mb: float


def measure(*command: object) -> Cost:
    """What a command and its children used. Its messages are shown only if it fails."""
    with tempfile.TemporaryFile("w+") as log:
        start = time.monotonic()
        child = subprocess.Popen(list(map(str, command)), stdout=log, stderr=log)
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.monotonic() - start
        if status != 0:
            log.seek(0)
            sys.exit(f"{command[0]} failed:\n{log.read()}")
    return Cost(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--reads", type=int, default=10_000_000)
    parser.add_argument("--genome-size", type=int, default=300_000_000)
    options = parser.parse_args()
    depth = options.reads * FRAGMENT_LENGTH / options.genome_size
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cohort = ("--sample-count=1", f"--genome-size={options.genome_size}")
        reads = ("--format=bam", f"--depth={depth}")
        measure(JOINTPEAKS, "simulate", "--outdir", folder, *cohort, *reads)
        (bam,) = folder.glob("*.bam")
        count = subprocess.check_output(["samtools", "view", "-c", bam], text=True)
        print(f"{int(count):,} reads on {options.genome_size:,} bases")
        ours = measure(JOINTPEAKS, "prepare-coverage", "--input", bam, "-o", folder / "a.bw")
        settings = (
            "--binSize=1",
            f"--extendReads={FRAGMENT_LENGTH}",
            "--minMappingQuality=30",
        )
        theirs = measure("bamCoverage", "-b", bam, "-o", folder / "b.bw", *settings)
    ratio = Cost(*(a / b for a, b in zip(ours, theirs, strict=True)))
    print("tool", *Cost._fields, sep="\t")
    for tool, cost in (
        ("prepare-coverage", ours),
        ("bamCoverage", theirs),
        ("ratio", ratio),
    ):
        print(tool, *(f"{number:.3f}" for number in cost), sep="\t")


if __name__ == "__main__":
    main()
