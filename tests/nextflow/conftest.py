import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

import pytest
from engine import HERE, ROOT, Nextflow, jointpeaks, table


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: left out of CI")


def require(present, what):
    """Skips the test without something, except in CI, where it fails."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is missing")


@pytest.fixture(scope="session")
def data():
    folder = ROOT.parent / "shared/data"
    require(folder.is_dir(), folder)
    return folder


@pytest.fixture
def local(tmp_path):
    folder = tmp_path / "launch folder"
    folder.mkdir()
    return Nextflow(folder)


@pytest.fixture(scope="session")
def cluster(tmp_path_factory):
    require(os.geteuid() == 0, "root, which Slurm's daemons need,")
    folder = tmp_path_factory.mktemp("slurm")
    subprocess.run([HERE / "slurm", "start", folder], check=True)
    yield folder
    subprocess.run([HERE / "slurm", "stop", folder], check=True)


@pytest.fixture
def slurm(tmp_path, cluster):
    return Nextflow(tmp_path, ["slurm"], {"SLURM_CONF": str(cluster / "slurm.conf")})


@dataclass
class Cohort:
    sheet: Path
    labels: Path
    regions: Path


@pytest.fixture
def bams(data, tmp_path):
    """Four real BAMs under awkward names, with labels that are copied from a preset's calls."""
    folder = tmp_path / "my reads (it's $(new))"
    samples = [
        ('"""a"" $(touch ran)"', "fear", "or_FC6.bam", "1/a read.bam"),
        ("a `touch ran`", "fear", "or_FC9.bam", "2/a read.bam"),
        ("a'; touch ran; '", "home cage", "or_HC1.bam", "it's $(touch ran).bam"),
        ('"#肝 ${x}"', "home cage", "or_HC4.bam", "肝 [1].bam"),
    ]
    for _, _, source, name in samples:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(data / "formats/sets/DEScan2_4v4" / source, folder / name)
    cohort = Cohort(folder / "the sheet.csv", folder / "the labels.tsv", folder / "the regions.bed")
    rows = [f"{sample},{group},{name}\r\n" for sample, group, _, name in samples]
    cohort.sheet.write_text("SampleID,Condition,bamReads\r\n" + "".join(rows), encoding="utf-16")
    cohort.regions.write_text("chr19\t57000000\t61000000\n")

    first = tmp_path / "first"
    jointpeaks("run", "--samples", cohort.sheet, "--regions", cohort.regions, "--preset", "sharp", "--outdir", first)
    lines = ["chrom\tstart\tend\tannotation\tgroup\n"]
    for peak in table(first / "groups.tsv")[:40]:
        for group in ("fear", "home cage"):
            annotation = "peaks" if float(peak[group]) else "noPeaks"
            lines.append(f"{peak['chrom']}\t{peak['start']}\t{peak['end']}\t{annotation}\t{group}\n")
    cohort.labels.write_text("".join(lines))
    return cohort
