# The input functions that wire the rules together.
import os
import re
import zlib
from collections import Counter
from functools import cache


# The sheet is read here, not by a checkpoint: Snakemake can miss a changed input of a checkpoint
# that itself waits for one, and would then learn from the chunks of old labels.
@cache
def read_samples():
    """Each row of the sheet, under a name fit for a file."""
    with open(config["samples"], encoding="utf-8-sig") as sheet:
        lines = [line.rstrip("\n") for line in sheet if line.strip() and line[0] != "#"]
    header, *rows = [line.split("\t") for line in lines] or [[]]
    if not {"sample", "path"} <= set(header) or any(
        len(r) != len(header) for r in rows
    ):
        raise WorkflowError(
            f"{config['samples']} must be tab-separated, with the columns sample and path and"
            " every cell in each row; `jointpeaks check-samples` converts other sheets"
        )
    uses = Counter(cells[header.index("sample")] for cells in rows)
    samples = {}
    for cells in rows:
        row = dict(zip(header, cells))
        if uses[row["sample"]] > 1 and row.get("replicate"):
            row["sample"] += f"_REP{row['replicate']}"
        row["path"] = os.path.join(os.path.dirname(config["samples"]), row["path"])
        # A name may hold any text, so a checksum keeps the file names apart.
        stem = re.sub("[^A-Za-z0-9]+", "_", row["sample"])
        name = f"{stem}-{zlib.crc32(row['sample'].encode()):08x}"
        if samples.setdefault(name, row) is not row:
            raise WorkflowError(
                f"{config['samples']} has the sample {row['sample']} twice"
            )
    return samples


def reads(wildcards):
    return read_samples()[wildcards.sample]["path"]


def tracks(wildcards):
    """Each sample's bigWig: its own, or else one to prepare."""
    return [
        row["path"] if is_bigwig(row["path"]) else f"results/coverage/{name}.bw"
        for name, row in read_samples().items()
    ]


def is_bigwig(path):
    return path.lower().endswith((".bw", ".bigwig"))


def write_coverage_sheet(path, checked, coverage):
    """Writes the plain sheet from check-samples again, with each sample's bigWig for its path."""
    track_of = {
        os.path.normpath(row["path"].replace("\\", "/")): track
        for row, track in zip(read_samples().values(), coverage, strict=True)
    }
    folder = os.path.realpath(os.path.dirname(path))
    with open(checked, encoding="utf-8") as sheet:
        _, *rows = [line.rstrip("\n").split("\t") for line in sheet]
    with open(path, "w", encoding="utf-8") as sheet:
        print("sample", "group", "role", "path", "control", sep="\t", file=sheet)
        for sample, group, role, cell, _, control in rows:
            typed = cell[1:-1].replace('""', '"') if cell[0] == '"' else cell
            given = os.path.join(os.path.dirname(config["samples"]), typed)
            track = track_of.get(os.path.normpath(given.replace("\\", "/")), given)
            track = os.path.relpath(os.path.realpath(track), folder)
            print(sample, group, role, track, control, sep="\t", file=sheet)


def of_each_chunk(phase, step):
    """An input function for a step's files of all chunks, which are known once the phase's checkpoint has run."""

    def paths(wildcards):
        folder = checkpoints.chunk_genome.get(phase=phase).output[0]
        chunks = sorted(glob_wildcards(os.path.join(folder, "{chunk}.bed")).chunk)
        return [f"results/{phase}/{step}/{chunk}.tsv.gz" for chunk in chunks]

    return paths


def chunk_file(wildcards):
    folder = checkpoints.chunk_genome.get(phase=wildcards.phase).output[0]
    return os.path.join(folder, f"{wildcards.chunk}.bed")


def only_for(phase, files):
    return lambda wildcards: files if wildcards.phase == phase else []
