package jointpeaks.segment;

import jointpeaks.genome.Coverage;

/**
 * What one sample looks like around a problem, where it has no peak.
 *
 * @param level the mean count of a base
 * @param dispersion the variance of a cell's total over its mean. It is far above 1, as a read covers many bases
 */
public record Background(double level, double dispersion) {
    /** Low enough that peaks, which may fill half of the surroundings, do not lift it. */
    private static final double LEVEL_QUANTILE = 0.3;

    /** The median of χ² with one degree of freedom. */
    private static final double MEDIAN_CHI_SQUARED = 0.455;

    /** The coverage must span the site's surroundings. */
    static Background of(Site site, Coverage coverage) {
        Grid grid = site.grid();
        int block = grid.blockAt(site.centre());
        double[] cells = new double[grid.endCell(block) - grid.firstCell(block)];
        if (cells.length > 0) {
            coverage.binSums(grid.cellStart(grid.firstCell(block)), grid.cellWidth(), cells);
        }
        return of(cells, 0, cells.length, grid.cellWidth(), new double[cells.length]);
    }

    /** From the totals of the cells {@code from..to}. The scratch array must be as long as that. */
    static Background of(double[] cells, int from, int to, int cellWidth, double[] scratch) {
        int pairs = 0;
        for (int i = from + 1; i < to; i++) {
            double total = cells[i] + cells[i - 1];
            if (total > 0) {
                scratch[pairs++] = (cells[i] - cells[i - 1]) * (cells[i] - cells[i - 1]) / total;
            }
        }
        double dispersion = pairs == 0 ? 1 : select(scratch, pairs, (pairs - 1) / 2) / MEDIAN_CHI_SQUARED;
        return new Background(typicalCell(cells, from, to, scratch) / cellWidth, Math.max(1, dispersion));
    }

    /** A low quantile of the cells that are not empty. Empty ones are mostly where nothing can be mapped. */
    static double typicalCell(double[] cells, int from, int to, double[] scratch) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (cells[i] > 0) {
                scratch[count++] = cells[i];
            }
        }
        return count == 0 ? 0 : select(scratch, count, (int) (LEVEL_QUANTILE * (count - 1)));
    }

    /** A mean count as a multiple of the level; 0 where the surroundings are empty. */
    public double height(double mean) {
        return level > 0 ? mean / level : 0;
    }

    /** The log likelihood ratio of a total count in so many bases against this level, corrected for dispersion. */
    public double logRatio(long sum, int bases) {
        return level * bases * deviance(height((double) sum / bases)) / dispersion;
    }

    /** The Poisson log likelihood ratio of a height above 1, for each expected count. */
    public static double deviance(double height) {
        return height > 1 ? Math.max(0, height * Logarithm.of(height) - height + 1) : 0;
    }

    /** The value of a given rank among the first values, which are reordered. */
    private static double select(double[] values, int count, int rank) {
        for (int from = 0, to = count; ; ) {
            double pivot = values[(from + to) >>> 1];
            int below = partition(values, from, to, pivot);
            if (rank < below) {
                to = below;
            } else {
                from = partition(values, below, to, Math.nextUp(pivot));
                if (rank < from) {
                    return pivot;
                }
            }
        }
    }

    /** Moves the values below a limit to the front, and says where they end. It has no branch to mispredict. */
    private static int partition(double[] values, int from, int to, double limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return end;
    }
}
