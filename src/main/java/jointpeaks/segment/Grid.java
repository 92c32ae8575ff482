package jointpeaks.segment;

import jointpeaks.genome.Interval;

/**
 * The bins of a region at one window size, counted from the region's start. Bins are grouped into cells,
 * which are wide enough to measure a background in, and into blocks, which share one background. A part of
 * a bin or cell at the region's end is left out.
 */
public record Grid(Interval region, int window) {
    static final int CELL_BINS = 8;
    static final int BLOCK_BINS = 64;
    /** How far a block's surroundings reach on each side. */
    static final int SURROUNDING_BINS = 512;

    private static final int WINDOW_BINS = 200;

    /** In bases. */
    int binWidth() {
        return Math.max(1, window / WINDOW_BINS);
    }

    public int cellWidth() {
        return CELL_BINS * binWidth();
    }

    int bins() {
        return region.length() / binWidth();
    }

    int binStart(int bin) {
        return region.start() + bin * binWidth();
    }

    /** The first bin that starts at or after a position. */
    int binFrom(int position) {
        return (int) Math.min(bins(), ((long) position - region.start() + binWidth() - 1) / binWidth());
    }

    int cellStart(int cell) {
        return binStart(cell * CELL_BINS);
    }

    int blockAt(int position) {
        return (position - region.start()) / binWidth() / BLOCK_BINS;
    }

    /** The cells around a block are {@code firstCell} up to, but without, {@link #endCell}. */
    int firstCell(int block) {
        return Math.max(0, block * BLOCK_BINS - SURROUNDING_BINS) / CELL_BINS;
    }

    int endCell(int block) {
        return (int) (Math.min(bins(), (block + 1L) * BLOCK_BINS + SURROUNDING_BINS) / CELL_BINS);
    }
}
