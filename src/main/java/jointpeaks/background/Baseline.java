package jointpeaks.background;

import jointpeaks.Tunable;
import jointpeaks.Tuning;
import jointpeaks.stats.Enrichment;
import jointpeaks.stats.Logarithm;

/**
 * What is true of one sample all over its genome.
 *
 * @param rate the mean count of a base where there is no peak; 0 only in a sample with no coverage
 * @param copies the part of the clumping that is due to copies of one fragment, as in a track with duplicates
 * @param clumping the variance of the fragments in a short stretch over their mean, which is 1 if they fall
 *     independently
 * @param spread the standard deviation of the background's log rate from one kilobase to the next
 * @param peaks what its clear peaks are like
 */
public record Baseline(
        double fragmentLength, double rate, double copies, double clumping, double spread, TypicalPeak peaks) {
    /** Smaller differences would be lost in rounding. */
    private static final double NEGLIGIBLE = 0.01;

    /** For a sample of which nothing was measured. */
    public static Baseline unknown(double fragmentLength) {
        return new Baseline(fragmentLength, 0, 1, 1, Tuning.STANDARD.get(Tunable.USUAL_SPREAD), TypicalPeak.NONE);
    }

    /** The total count that stands for one independent fragment, in a stretch of this many bases. */
    public double dispersion(double bases) {
        return clumping * overlap(fragmentLength, bases);
    }

    /**
     * The same for a stretch with a given fold over its background. Copies have a long tail, so the higher the fold,
     * the less each fragment counts: as much as gives the likelihood ratio of a negative binomial count.
     */
    public double dispersion(double bases, double fold) {
        double excess = copies - 1;
        if (excess < NEGLIGIBLE || fold < 1 + NEGLIGIBLE) {
            return dispersion(bases);
        }
        double logShare = Logarithm.of(copies / (1 + fold * excess));
        double deviance = fold * (Logarithm.of(fold) + logShare) + logShare / excess;
        return Enrichment.deviance(fold) / deviance * dispersion(bases) / copies;
    }

    /** The variance of a stretch's total count over its mean, for independent fragments. Many reach past its ends. */
    static double overlap(double fragmentLength, double bases) {
        double shorter = Math.min(fragmentLength, bases);
        return shorter * (1 - shorter / (3 * Math.max(fragmentLength, bases)));
    }
}
