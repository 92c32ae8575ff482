package jointpeaks.segment;

import java.util.Arrays;
import java.util.List;
import jointpeaks.genome.Coverage;

/**
 * The pooled coverage of a stretch of bins, which count from the stretch's start.
 *
 * <p>A bin's value is Σz² / Σz over the samples' totals z. That mean weighs each sample by its own count, so
 * a peak in a few samples of many still shows, and it does not grow with the number of samples.
 */
final class Profile {
    private static final int SURROUNDING_CELLS = (2 * Grid.SURROUNDING_BINS + Grid.BLOCK_BINS) / Grid.CELL_BINS;

    final double[] pooled;
    /** The mean of each bin and its two neighbours. */
    final double[] smoothed;

    private final Grid grid;
    private final int firstBin;
    private final double[] pooledCells;
    private final double[][] sampleCells;
    private final double[] scratch = new double[SURROUNDING_CELLS];
    private int lastBlock = -1;
    private List<Background> lastBackgrounds = List.of();

    /** The first bin starts a block, and the coverage spans all the bins. */
    Profile(Grid grid, int firstBin, int endBin, Coverage[] coverage) {
        this.grid = grid;
        this.firstBin = firstBin;
        int bins = endBin - firstBin;
        pooled = new double[bins];
        sampleCells = new double[coverage.length][];
        double[] totals = new double[bins];
        double[] own = new double[bins];
        for (int s = 0; s < coverage.length; s++) {
            coverage[s].binSums(grid.binStart(firstBin), grid.binWidth(), own);
            for (int bin = 0; bin < bins; bin++) {
                totals[bin] += own[bin];
                pooled[bin] += own[bin] * own[bin];
            }
            sampleCells[s] = cells(own);
        }
        for (int bin = 0; bin < bins; bin++) {
            pooled[bin] /= Math.max(1, totals[bin]);
        }
        pooledCells = cells(pooled);
        smoothed = own;
        for (int bin = 1; bin < bins - 1; bin++) {
            smoothed[bin] = (pooled[bin - 1] + pooled[bin] + pooled[bin + 1]) / 3;
        }
        smoothed[0] = (pooled[0] + pooled[1]) / 2;
        smoothed[bins - 1] = (pooled[bins - 2] + pooled[bins - 1]) / 2;
    }

    /** The pooled background of a bin, whose surroundings must be in the stretch. */
    double level(int bin) {
        int block = (firstBin + bin) / Grid.BLOCK_BINS;
        return Background.typicalCell(pooledCells, cell(grid.firstCell(block)), cell(grid.endCell(block)), scratch)
                / Grid.CELL_BINS;
    }

    /** The same as {@link Site#backgrounds}, from totals that are at hand. Sites in one block share the work. */
    List<Background> backgrounds(Site site) {
        int block = grid.blockAt(site.centre());
        if (block != lastBlock) {
            int from = cell(grid.firstCell(block));
            int to = cell(grid.endCell(block));
            Background[] backgrounds = new Background[sampleCells.length];
            Arrays.setAll(backgrounds, s -> Background.of(sampleCells[s], from, to, grid.cellWidth(), scratch));
            lastBlock = block;
            lastBackgrounds = List.of(backgrounds);
        }
        return lastBackgrounds;
    }

    private int cell(int cellOfRegion) {
        return cellOfRegion - firstBin / Grid.CELL_BINS;
    }

    private static double[] cells(double[] bins) {
        double[] cells = new double[bins.length / Grid.CELL_BINS];
        for (int cell = 0, bin = 0; cell < cells.length; cell++) {
            double total = 0;
            for (int i = 0; i < Grid.CELL_BINS; i++) {
                total += bins[bin++];
            }
            cells[cell] = total;
        }
        return cells;
    }
}
