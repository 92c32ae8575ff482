package jointpeaks.io.reads;

import java.io.IOException;
import jointpeaks.io.bigwig.BigWigWriter;

/**
 * Adds up ranges that come nearly in order, and writes their coverage.
 *
 * <p>The changes in count wait in a ring with a slot for each base, and a bit set marks the slots in
 * use, so the cost is a few steps for each range and one for each 64 bases between them.
 */
final class Pileup {
    /** The most that a range starts before an earlier one, with room for the shift of a cut site. */
    private static final int SLACK = ReadOptions.MAX_FRAGMENT_LENGTH + 64;

    private static final int RING = 1 << 16;

    private final BigWigWriter out;
    private final int[] changes = new int[RING];
    private final long[] used = new long[RING / 64];
    private int contig;
    /** The ring holds the changes from here on. A multiple of 64. */
    private long base;

    private long lastEnd;
    private int runStart;
    private int count;
    private long total;

    Pileup(BigWigWriter out) {
        this.out = out;
    }

    void add(int rangeContig, int start, int end) throws IOException {
        if (rangeContig != contig) {
            flush();
            contig = rangeContig;
        }
        if (end >= base + RING) {
            long settled = ((long) start - SLACK) & ~63;
            drain(settled);
            base = settled;
        }
        change(start, 1);
        change(end, -1);
        lastEnd = Math.max(lastEnd, end);
        total += end - start;
    }

    /** Writes all that is left of this contig. */
    void flush() throws IOException {
        drain(Long.MAX_VALUE);
        base = 0;
        lastEnd = 0;
    }

    /** The sum of the ranges' lengths. */
    long total() {
        return total;
    }

    private void change(int position, int step) {
        int slot = position & (RING - 1);
        changes[slot] += step;
        used[slot >> 6] |= 1L << slot;
    }

    private void drain(long before) throws IOException {
        long stop = Math.min(before, lastEnd + 1);
        for (long from = base; from < stop; from += 64) {
            int word = (int) (from >> 6) & (used.length - 1);
            for (long bits = used[word]; bits != 0; bits &= bits - 1) {
                int position = (int) from + Long.numberOfTrailingZeros(bits);
                int slot = position & (RING - 1);
                if (changes[slot] != 0) {
                    if (count > 0) {
                        out.add(contig, runStart, position, (float) count);
                    }
                    runStart = position;
                    count += changes[slot];
                    changes[slot] = 0;
                }
            }
            used[word] = 0;
        }
    }
}
