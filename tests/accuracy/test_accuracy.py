"""Holds `run` with no options close to the figures of docs/accuracy.md, by scorers that share no code with it."""

import json
import math
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
JOINTPEAKS = ROOT / "tools" / "jointpeaks"
SEEDS = os.environ.get("SEEDS", "1").split()
LEVELS = (0.01, 0.05, 0.2)

# The least precision and recall, in percent.
COHORTS = {
    "rare": (97, 99),
    "sparse": (99, 99),
    "weak": (98, 86),
    "factor": (96, 91),
    "neighbours": (97, 99),
    "mixed": (98, 96),
    "amplified": (99, 95),
    "stacks": (99, 98),
    "scaffolds": (99, 98),
}

pytestmark = pytest.mark.skipif(not SHARED.is_dir() and not os.environ.get("CI"), reason="there is no ../shared")


def output(*command):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, cwd=ROOT, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def assays():
    """Each set's figures, and its peer's."""
    lines = output(SHARED / "tools/assays", "run", *sorted((SHARED / "data/assays").glob("*/"))).splitlines()
    print(*lines, sep="\n")
    rows = (line.split("\t") for line in lines[:-1])
    cells = {name: dict(cell.split("=") for cell in rest) for name, *rest in rows}
    return {name: {k: float(v) for k, v in row.items() if k != "peer_name"} for name, row in cells.items()}


def test_more_sites_are_found_than_by_macs3(assays):
    sets = [figures for figures in assays.values() if "found" in figures]
    assert len(sets) == 6
    for figures in sets:
        assert figures["found"] >= 1.05 * figures["peer_found"]
        assert figures["peaks"] <= 1.85 * figures["peer_peaks"]
    for figure, least in (("found", 1.18), ("top", 1.0)):
        assert math.prod(each[figure] / each["peer_found"] for each in sets) ** (1 / len(sets)) >= least


def test_controls_given_as_chip_have_next_to_no_peaks(assays):
    assert assays["null_rat"]["peaks"] <= 1
    assert assays["null_mock"]["peaks"] <= 3
    assert assays["null_igg"]["peaks"] <= 5


def test_domains_are_covered(assays):
    assert assays["k27me3_hela"]["positive"] >= 87
    assert assays["k27me3_hela"]["negative"] <= 0.5


@pytest.fixture(scope="module")
def cohorts(tmp_path_factory):
    """The folder of each cohort at each seed, with its results at the highest level in `out`."""
    folders = {}
    for name in [*COHORTS, "null"]:
        for seed in SEEDS:
            folder = folders[name, seed] = tmp_path_factory.mktemp(name)
            output(SHARED / "tools/scenarios", "make", name, folder, seed)
            sheet = folder / "samples.tsv"
            output(JOINTPEAKS, "run", "--samples", sheet, "--fdr", max(LEVELS), "--outdir", folder / "out")
    return folders


def score(folder, level):
    """A q-value does not depend on the level, so the calls at a lower level are among those at a higher one."""
    kept = folder / str(level)
    kept.mkdir(exist_ok=True)
    for file in (folder / "out/samples").iterdir():
        rows = file.read_text().splitlines(keepends=True)
        (kept / file.name).write_text("".join(row for row in rows if float(row.split("\t")[8]) >= -math.log10(level)))
    words = output(SHARED / "tools/scenarios", "score", folder, kept).split()
    return dict(zip(words[::2], map(float, words[1::2]), strict=True))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", COHORTS)
def test_precision_and_recall(cohorts, name, seed):
    figures = score(cohorts[name, seed], 0.05)
    print(name, seed, figures)
    precision, recall = COHORTS[name]
    assert figures["precision"] >= precision
    assert figures["recall"] >= recall


@pytest.mark.parametrize("seed", SEEDS)
def test_a_failed_chip_has_next_to_no_calls(cohorts, seed):
    figures = score(cohorts["null", seed], 0.05)
    print("null", seed, figures)
    assert figures["false"] <= 2


@pytest.mark.parametrize("level", LEVELS)
def test_the_share_of_false_calls_is_below_the_level(cohorts, level):
    scores = [score(folder, level) for folder in cohorts.values()]
    share = sum(each["false"] for each in scores) / sum(each["calls"] for each in scores)
    worst = max(each["false"] / each["calls"] for each in scores if each["true"])
    print(f"level {level}: {share:.4f} in all, {worst:.4f} in the worst cohort")
    assert share <= level / 3
    assert worst <= 1.5 * level


def test_narrowpeak_files_keep_to_the_format(cohorts):
    """ENCODE's narrowPeak, in the order and within the lengths that bedToBigBed asks for."""
    folder = cohorts["scaffolds", SEEDS[0]]
    lengths = dict(line.split() for line in (folder / "chrom.sizes").read_text().splitlines())
    for sample in json.loads((folder / "out/summary.json").read_text())["samples"]:
        lines = (folder / f"out/samples/{sample['sample']}.narrowPeak").read_text().splitlines()
        assert len(lines) == sample["peaks"]
        assert bool(lines) == (sample["role"] == "chip")
        places = []
        for chrom, start, end, _, shade, strand, fold, p, q, summit in (line.split("\t") for line in lines):
            places.append((chrom, int(start)))
            assert 0 <= int(start) <= int(start) + int(summit) < int(end) <= int(lengths[chrom])
            assert 0 <= int(shade) <= 1000
            assert strand == "."
            assert float(fold) > 1
            assert math.inf > float(p) >= float(q) > 0
        assert places == sorted(places)
