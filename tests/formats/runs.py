"""Coverage as sorted (contig, start, end, value) rows, with no zeros and equal neighbours joined."""

import pyBigWig


def joined(rows):
    runs = []
    for contig, start, end, value in sorted(rows):
        if runs and runs[-1][0] == contig and runs[-1][2:] == (start, value):
            runs[-1] = (contig, runs[-1][1], end, value)
        elif value > 0:
            runs.append((contig, start, end, value))
    return runs


def items(path):
    """The rows of a bigWig as pyBigWig reads them."""
    with pyBigWig.open(str(path)) as track:
        return [(contig, *item) for contig in track.chroms() for item in track.intervals(contig) or ()]


def of_bigwig(path):
    return joined(items(path))


def of_bedgraph(text):
    rows = (line.split("\t") for line in text.splitlines())
    return joined((row[0], int(row[1]), int(row[2]), float(row[3])) for row in rows)
