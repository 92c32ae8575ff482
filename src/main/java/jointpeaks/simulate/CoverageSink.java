package jointpeaks.simulate;

import java.io.IOException;
import jointpeaks.io.bigwig.BigWigWriter;

/** Piles up the fragments of one contig, and writes their coverage as it becomes final. */
final class CoverageSink implements Fragments.Sink {
    private static final int WINDOW = 1 << 13;
    private static final int SPAN = WINDOW + Fragments.LENGTH_BOUND;

    private final BigWigWriter out;
    private final int contig;
    /** The change in coverage at each base from the origin, and a bit for each base that has seen one. */
    private final int[] changes = new int[SPAN];

    private final long[] touched = new long[SPAN / Long.SIZE];
    private int origin;
    private int runStart;
    private int count;

    CoverageSink(BigWigWriter out, int contig) {
        this.out = out;
        this.contig = contig;
    }

    @Override
    public void add(int start, int end, boolean reverse) throws IOException {
        while (start - origin >= WINDOW) {
            slide();
        }
        change(start - origin, 1);
        change(end - origin, -1);
    }

    @Override
    public void finish() throws IOException {
        slide();
        slide();
    }

    private void change(int offset, int by) {
        changes[offset] += by;
        touched[offset / Long.SIZE] |= 1L << offset;
    }

    /** Writes the runs that end in the window, and moves on to the next. */
    private void slide() throws IOException {
        int words = WINDOW / Long.SIZE;
        for (int word = 0; word < touched.length; word++) {
            long bits = touched[word];
            touched[word] = 0;
            for (; bits != 0; bits &= bits - 1) {
                int offset = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                int by = changes[offset];
                changes[offset] = 0;
                if (word >= words) {
                    change(offset - WINDOW, by);
                } else if (by != 0) {
                    if (count > 0) {
                        out.add(contig, runStart, origin + offset, (float) count);
                    }
                    runStart = origin + offset;
                    count += by;
                }
            }
        }
        origin += WINDOW;
    }
}
