"""bigWigs go through our reader and writer, and pyBigWig reads both ends."""

import re

import numpy as np
import pyBigWig
import pytest
import runs
from conftest import ROOT

FORMATS = ROOT.parent / "shared" / "data" / "formats"
NEGATIVE = {"bbijs_variable_step.bw", "rtracklayer_test.bw", "nan_inf_negative.bw"}
PUBLIC = sorted(str(path.relative_to(FORMATS)) for path in FORMATS.rglob("*.bw"))


def unit_in(messages):
    """The unit that was reported, and whether it is exact."""
    if rescaled := re.search(r"so (\S+) was taken as one read", messages):
        return float(rescaled[1]), False
    recovered = re.search(r"one read is (\S+)", messages)
    return float(recovered[1]) if recovered else 1.0, True


@pytest.mark.parametrize("name", PUBLIC or ["none found"])
def test_public_file_reads_as_in_pybigwig(formats, prepare, name):
    source = formats / name
    if source.name in NEGATIVE:
        assert "negative value" in prepare(source, status=2)[1]
        return
    output, messages = prepare(source)
    if source.name == "big_endian.bw":  # which pyBigWig cannot open
        source = source.with_name("little_endian.bw")
    unit, exact = unit_in(messages)
    items = runs.items(source)
    counts = [(*item[:3], round(item[3] / unit)) for item in items]
    assert runs.of_bigwig(output) == runs.joined(counts)
    if exact:
        restored = [row[3] * unit for row in counts]
        np.testing.assert_allclose(restored, [item[3] for item in items], rtol=2e-5)
    with pyBigWig.open(str(source)) as theirs, pyBigWig.open(str(output)) as ours:
        assert ours.chroms() == theirs.chroms()


def test_full_sections_of_each_type(prepare, tmp_path):
    source = tmp_path / "types.bw"
    values = np.random.default_rng(1).integers(1, 50, 40_000).astype(float)
    starts = np.arange(len(values)) * 20
    with pyBigWig.open(str(source), "w") as track:
        track.addHeader([(name, 1_000_000) for name in ("ranges", "variable", "fixed")])
        track.addEntries(["ranges"] * len(starts), starts, ends=starts + 7, values=values)
        track.addEntries("variable", starts, values=values, span=9)
        track.addEntries("fixed", 5, values=values, span=11, step=20)
    assert runs.of_bigwig(prepare(source)[0]) == runs.of_bigwig(source)


def test_large_output_has_a_deep_index_and_true_zoom_levels(prepare, tmp_path):
    counts = np.random.default_rng(1).integers(0, 9, 1 << 20)
    width = 64
    source = tmp_path / "large.bedGraph"
    rows = (f"c\t{i * width}\t{(i + 1) * width}\t{n}\n" for i, n in enumerate(counts))
    source.write_text("".join(rows))
    length = len(counts) * width
    with pyBigWig.open(str(prepare(source)[0])) as track:
        assert track.header()["nLevels"] == 7
        assert track.header()["sumData"] == counts.sum() * width
        for start in range(0, length, length // 16):
            found = np.nan_to_num(track.values("c", start, start + 100 * width))
            assert (found[::width] == counts[start // width :][:100]).all()
        for bins in (1, 16, 256, 4096):
            binned = counts.reshape(bins, -1)
            assert track.stats("c", type="max", nBins=bins) == list(binned.max(axis=1))
            means = binned.sum(axis=1) / (binned > 0).sum(axis=1)
            np.testing.assert_allclose(track.stats("c", nBins=bins), means, rtol=1e-5)


def test_empty_output_opens(prepare, tmp_path):
    source = tmp_path / "empty.sam"
    source.write_text("@SQ\tSN:c\tLN:100\n")
    with pyBigWig.open(str(prepare(source)[0])) as track:
        assert track.chroms() == {"c": 100}
        assert not track.intervals("c")
