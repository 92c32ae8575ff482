package jointpeaks.background;

/**
 * Measures how a background varies, from pairs of cells that are too far apart to share a fragment. They vary
 * together only through the background's rate, which gives its spread. The rest of their variance is the clumping.
 */
final class Unevenness {
    /** A cell is compared with the mean of this many around it, as a peak is with its surroundings. */
    private static final int NEIGHBOURHOOD = 64;
    /** The pairs of cells, with one fragment expected in each, that the assumed spread counts as. */
    private static final double PRIOR_PAIRS = 500;

    private final Baseline assumed;
    private final int lag;
    private double products;
    private double squaredMeans;
    private double differences;
    private double totals;

    Unevenness(Baseline assumed) {
        this.assumed = assumed;
        lag = 1 + (int) Math.ceil(assumed.fragmentLength() / Stretch.CELL);
    }

    /** A stretch of cells, with NaN for those to leave out. A short one has no surroundings but the genome. */
    void add(double[] cells) {
        if (cells.length < NEIGHBOURHOOD) {
            add(cells, 0, cells.length, assumed.rate() * Stretch.CELL, 0);
            return;
        }
        for (int from = 0; from < cells.length; from += NEIGHBOURHOOD) {
            int to = Math.min(cells.length, from + NEIGHBOURHOOD);
            double sum = 0;
            int known = 0;
            for (int cell = from; cell < to; cell++) {
                if (!Double.isNaN(cells[cell])) {
                    sum += cells[cell];
                    known++;
                }
            }
            // A mean of these same cells takes its own variance from each product.
            add(cells, from, to, sum / known, sum / known * assumed.fragmentLength() / known);
        }
    }

    double spread() {
        double prior = PRIOR_PAIRS * assumed.fragmentLength() * assumed.fragmentLength();
        return Math.sqrt(
                Math.max(0, (products + prior * assumed.spread() * assumed.spread()) / (squaredMeans + prior)));
    }

    double clumping() {
        double independent = Baseline.overlap(assumed.fragmentLength(), Stretch.CELL);
        return totals == 0 ? 1 : Math.max(1, differences / totals / independent);
    }

    private void add(double[] cells, int from, int to, double mean, double varianceOfMean) {
        for (int cell = from + lag; cell < to; cell++) {
            double first = cells[cell - lag];
            double second = cells[cell];
            if (!Double.isNaN(first + second)) {
                products += (first - mean) * (second - mean) + varianceOfMean;
                squaredMeans += mean * mean;
                differences += (first - second) * (first - second);
                totals += first + second;
            }
        }
    }
}
