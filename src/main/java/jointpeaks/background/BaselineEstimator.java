package jointpeaks.background;

import static jointpeaks.background.TileSample.CELL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import jointpeaks.Tunable;
import jointpeaks.Tuning;
import jointpeaks.genome.Contig;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;

/** Measures a sample's {@link Baseline} on evenly spaced tiles of its coverage. */
public final class BaselineEstimator {
    /** A block has at least this many cells and, unless the sample is tiny, expected fragments. */
    private static final int BLOCK_CELLS = 8;

    private static final double BLOCK_FRAGMENTS = 50;
    private static final int LEAST_BLOCKS = 32;

    /** So many single fragments are imagined, and a higher stack counts as this high, lest a few steps rule. */
    private static final double PRIOR_ONSETS = 200;

    private static final double MOST_COPIES = 10;

    private static final int ROUNDS = 6;

    private final double fragmentLength;
    private final Tuning tuning;
    private final List<double[]> stretches;

    private BaselineEstimator(List<double[]> stretches, double fragmentLength, Tuning tuning) {
        this.stretches = stretches;
        this.tuning = tuning;
        this.fragmentLength = fragmentLength;
    }

    public static Baseline measure(
            List<Contig> contigs, Function<Interval, Coverage> reader, double fragmentLength, Tuning tuning) {
        List<TileSample.Tile> tiles = TileSample.read(contigs, reader);
        return tiles.isEmpty()
                ? Baseline.unknown(fragmentLength)
                : new BaselineEstimator(Stretches.known(tiles, fragmentLength, tuning), fragmentLength, tuning)
                        .measure(copies(tiles));
    }

    /** Where coverage rises from nothing, it is by the copies of one fragment. */
    private static double copies(List<TileSample.Tile> tiles) {
        double sum = PRIOR_ONSETS;
        double squares = PRIOR_ONSETS;
        for (TileSample.Tile tile : tiles) {
            for (int onset : tile.onsets()) {
                double copies = Math.min(MOST_COPIES, onset);
                sum += copies;
                squares += copies * copies;
            }
        }
        return squares / sum;
    }

    private Baseline measure(double copies) {
        double rate = rate(copies * fragmentLength);
        Baseline rough =
                new Baseline(fragmentLength, rate, copies, copies, tuning.get(Tunable.USUAL_SPREAD), TypicalPeak.NONE);
        List<TypicalPeak> peaks = new ArrayList<>();
        Unevenness unevenness = new Unevenness(rough);
        for (double[] cells : stretches) {
            ClearPeaks clear = new ClearPeaks(cells, rough, tuning);
            peaks.addAll(clear.peaks());
            unevenness.add(clear.masked(cells));
        }
        double clumping = unevenness.clumping();
        double spread = Math.min(tuning.get(Tunable.MOST_SPREAD), unevenness.spread());
        return new Baseline(fragmentLength, rate, Math.min(copies, clumping), clumping, spread, TypicalPeak.of(peaks));
    }

    /** Leaves out narrow peaks cell by cell, and then domains and deserts block by block. */
    private double rate(double clump) {
        double[] cells = stretches.stream().flatMapToDouble(Arrays::stream).toArray();
        double least = fragmentLength / cells.length;
        double mean = meanWithin(cells, 0, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            mean = Math.max(least, meanWithin(cells, 0, highestPlain(mean, clump)));
        }
        double limit = highestPlain(mean, clump);
        double[] plain = Arrays.stream(cells).filter(total -> total <= limit).toArray();
        double wanted = BLOCK_FRAGMENTS * fragmentLength / mean;
        int size = (int) Math.max(BLOCK_CELLS, Math.min(wanted, (double) plain.length / LEAST_BLOCKS));
        double[] blocks = new double[plain.length / size];
        if (blocks.length == 0) {
            return mean / CELL;
        }
        for (int cell = 0; cell < blocks.length * size; cell++) {
            blocks[cell / size] += plain[cell] / size;
        }
        Arrays.sort(blocks);
        double low = blocks[(int) (tuning.get(Tunable.RATE_QUANTILE) * blocks.length)];
        double range = tuning.get(Tunable.RATE_RANGE);
        // Blocks with too few fragments can be low by chance alone.
        double lowest = size + 1 < wanted ? mean / 2 : least;
        return Math.max(lowest, meanWithin(blocks, low / range, low * range)) / CELL;
    }

    /** The highest total of a cell that chance and an uneven background readily give. */
    private static double highestPlain(double mean, double clump) {
        return 2 * mean + 3 * Math.sqrt(mean * clump) + 1.5 * clump;
    }

    private static double meanWithin(double[] values, double least, double most) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (value >= least && value <= most) {
                sum += value;
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
