package jointpeaks.segment;

import java.util.Comparator;
import jointpeaks.genome.Interval;

/**
 * A stretch that stands out from the background in one pool.
 *
 * @param summit the middle of its highest part
 * @param squares the sum of squares that a flat peak there explains
 * @param logRatio the Poisson log likelihood ratio of such a peak
 */
record Candidate(Interval core, int summit, int window, double squares, double logRatio) {
    /** Those of finer windows, and then the surest. */
    static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::window)
            .thenComparingDouble(candidate -> -candidate.logRatio)
            .thenComparing(Candidate::core)
            .thenComparingInt(Candidate::summit);

    Candidate withCore(Interval part) {
        return new Candidate(part, summit, window, squares, logRatio);
    }
}
