#!/usr/bin/env python3
"""Precision and recall on simulated cohorts, counted over the peaks of every sample."""

import argparse
import csv
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

JOINTPEAKS = Path(__file__).resolve().parents[2] / "tools" / "jointpeaks"
GENOMES = {"sharp": "20M", "broad": "40M"}
BACKGROUND = "50M"

Peaks = dict[tuple[str, str], list[tuple[int, int]]]


def jointpeaks(*words: object) -> None:
    done = subprocess.run([JOINTPEAKS, *map(str, words)], capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)


def simulate(folder: Path, shape: str, *options: str) -> None:
    jointpeaks("simulate", "--outdir", folder, "--shape", shape, "--genome-size", GENOMES[shape], *options)


def call(cohort: Path, source: str) -> Path:
    jointpeaks("run", "--samples", cohort / "samples.tsv", source, "--outdir", cohort / "results")
    return cohort / "results"


def read_peaks(table: Path) -> Peaks:
    """By sample and contig, from a table shaped like calls.tsv."""
    peaks: Peaks = defaultdict(list)
    with table.open(newline="") as file:
        for row in csv.DictReader(file, delimiter="\t"):
            for sample in list(row)[4:]:
                if row[sample] == "1":
                    peaks[sample, row["chrom"]].append((int(row["start"]), int(row["end"])))
    return peaks


def percent_met(peaks: Peaks, others: Peaks) -> str:
    met = [any(a < end and start < b for a, b in others[key]) for key, own in peaks.items() for start, end in own]
    return f"{100 * sum(met) / len(met):.1f}" if met else "-"


def score(cohort: Path, source: str) -> str:
    calls, truth = read_peaks(call(cohort, source) / "calls.tsv"), read_peaks(cohort / "truth.tsv")
    return f"{percent_met(calls, truth)} / {percent_met(truth, calls)}"


def transfer(scratch: Path) -> None:
    """Models learned from 8 samples, on a new genome, and beside the presets on pure background."""
    cohort = scratch / "cohort"
    sources = {"preset auto": "--preset=auto"}
    for shape in GENOMES:
        simulate(scratch / shape, shape)
        model = call(scratch / shape, f"--labels={scratch / shape / 'labels.txt'}") / "model.json"
        sources |= {f"learned {shape}": f"--model={model}", f"preset {shape}": f"--preset={shape}"}
        for count, depth in ((8, 2), (80, 1), (80, 4)):
            simulate(cohort, shape, "--seed=2", f"--sample-count={count}", f"--depth={depth}")
            print(f"{shape}\t{count} samples\tdepth {depth}\t{score(cohort, f'--model={model}')}", flush=True)
    for level in (0.5, 2, 8):
        options = ("--seed=3", "--peaks-per-mb=0", f"--genome-size={BACKGROUND}", f"--depth={level}")
        jointpeaks("simulate", "--outdir", cohort, *options)
        for name, source in sources.items():
            count = len((call(cohort, source) / "peaks.bed").read_text().splitlines())
            print(f"background\tdepth {level}\t{name}\t{count} peaks in {BACKGROUND}", flush=True)


def depths(scratch: Path) -> None:
    """The presets at each depth."""
    for shape in GENOMES:
        for depth in (0.25, 0.5, 2, 8):
            simulate(scratch, shape, "--seed=2", f"--depth={depth}")
            for preset in ("auto", shape):
                print(f"{shape}\tpreset {preset}\tdepth {depth}\t{score(scratch, f'--preset={preset}')}", flush=True)


def main() -> None:
    studies = {study.__name__: study for study in (transfer, depths)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("study", choices=studies)
    with tempfile.TemporaryDirectory() as scratch:
        studies[parser.parse_args().study](Path(scratch))


if __name__ == "__main__":
    main()
