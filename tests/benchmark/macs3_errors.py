#!/usr/bin/env python3
"""The cross-validated label errors of MACS3, called on coverage with its settings tuned.

A set is a folder with samples.tsv (bigWigs), regions.bed and labels.tsv, which has a column `fold`.
This calls the library behind `macs3 bdgcmp -m ppois` and `macs3 bdgpeakcall`, once for each setting.
"""

import argparse
import csv
import itertools
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pyBigWig
from MACS3.Signal.BedGraph import bedGraphTrackI

CUTOFFS = (1, 1.5, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100)
GAPS = (30, 300, 1000, 3000, 10_000)
MIN_LENGTH = 200
BIN = 200
LOCAL_BINS = 50  # MACS's 10 kb

Row = dict[str, str]
Region = tuple[str, int, int]


class Setting(NamedTuple):
    local: bool
    cutoff: float
    gap: int


def read_table(path: Path) -> list[Row]:
    with path.open(newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def read_counts(path: Path, regions: list[Region]) -> dict[Region, Any]:
    """Each region's counts per base. The least value of a scaled track is one read."""
    with pyBigWig.open(str(path)) as track:
        values = {region: np.nan_to_num(track.values(*region, numpy=True)) for region in regions}
    unit = min(each[each > 0].min() for each in values.values() if each.any())
    return {region: np.round(each / unit) for region, each in values.items()}


def as_track(values: dict[Region, Any], step: int) -> Any:
    """Each region is a contig of its own, from 0, so that no peak spans two."""
    track = bedGraphTrackI()
    for number, each in enumerate(values.values()):
        edges = [0, *(np.flatnonzero(np.diff(each)) + 1).tolist(), len(each)]
        name = b"%d" % number
        for start, end, value in zip(edges, edges[1:], each[edges[:-1]].tolist(), strict=False):
            track.add_loc(name, start * step, end * step, value)
    return track


def peak_sets(counts: dict[Region, Any]) -> Iterator[tuple[Setting, list[Region]]]:
    regions = list(counts)
    bins = {r: each[: len(each) // BIN * BIN].reshape(-1, BIN).mean(1) for r, each in counts.items()}
    # The regions are rich in peaks, so their median stands in for the genome's mean.
    pooled = np.concatenate(list(bins.values()))
    level = np.median(pooled[pooled > 0])
    treatment = as_track(counts, 1)
    kernel = np.ones(LOCAL_BINS) / LOCAL_BINS
    for local in (False, True):
        expected = {}
        for region, each in bins.items():
            nearby = np.convolve(each, kernel)[LOCAL_BINS // 2 :][: len(each)]
            expected[region] = np.maximum(level, nearby * local).round(2)
        scores = treatment.make_ScoreTrackII_for_macs(as_track(expected, BIN))
        scores.set_pseudocount(0)
        scores.change_score_method(ord("p"))
        for cutoff in CUTOFFS:
            for gap in GAPS:
                called = scores.call_peaks(cutoff=cutoff, min_length=MIN_LENGTH, max_gap=gap)
                peaks = [
                    (chrom, offset + peak["start"], offset + peak["end"])
                    for number, (chrom, offset, _) in enumerate(regions)
                    for peak in called.peaks.get(b"%d" % number, [])
                ]
                yield Setting(local, cutoff, gap), peaks


def is_wrong(label: Row, peaks: list[Region]) -> bool:
    start, end = int(label["start"]), int(label["end"])
    near = [(a, b) for chrom, a, b in peaks if a < end and start < b and chrom == label["chrom"]]
    match label["annotation"]:
        case "peakStart":
            return sum(start <= a for a, _ in near) != 1
        case "peakEnd":
            return sum(b <= end for _, b in near) != 1
        case "peaks":
            return not near
        case _:
            return bool(near)


def cross_validate(folder: Path) -> tuple[int, int]:
    """The wrong labels, each fold under the setting that is best on the others, and all labels."""
    labels = read_table(folder / "labels.tsv")
    lines = [line.split() for line in (folder / "regions.bed").read_text().splitlines()]
    regions = [(chrom, int(start), int(end)) for chrom, start, end, *_ in lines]
    errors: dict[Setting, Counter[str]] = {
        Setting(*each): Counter() for each in itertools.product((False, True), CUTOFFS, GAPS)
    }
    for sample in read_table(folder / "samples.tsv"):
        own = [label for label in labels if label["sample"] == sample["sample"]]
        for setting, peaks in peak_sets(read_counts(folder / sample["path"], regions)):
            errors[setting].update(label["fold"] for label in own if is_wrong(label, peaks))
    wrong = 0
    for fold in {label["fold"] for label in labels}:
        _, best = min((each.total() - each[fold], setting) for setting, each in errors.items())
        wrong += errors[best][fold]
    return wrong, len(labels)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", nargs="+", type=Path)
    for folder in parser.parse_args().sets:
        wrong, total = cross_validate(folder)
        print(f"{folder.name}\t{wrong} of {total}\t{100 * wrong / total:.1f}%", flush=True)


if __name__ == "__main__":
    main()
