package jointpeaks.background;

import java.util.List;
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

    /** Of the sum of some samples' coverage, in which each weighs as much as its rate. At least one rate is above 0. */
    public static Baseline sum(List<Baseline> samples) {
        double rate = 0;
        double length = 0;
        double copies = 0;
        double clumping = 0;
        double spread = 0;
        for (Baseline sample : samples) {
            rate += sample.rate;
            length += sample.rate * sample.fragmentLength;
            copies += sample.rate * sample.copies;
            clumping += sample.rate * sample.clumping;
            spread += sample.rate * sample.spread;
        }
        return new Baseline(length / rate, rate, copies / rate, clumping / rate, spread / rate, TypicalPeak.NONE);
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

    /** In a stretch of this many bases, by the genome-wide rate alone. */
    Background background(int bases, Tuning tuning) {
        return new Background(rate, dispersion(bases), spread(bases, tuning), 1);
    }

    /** The spread over a stretch of this many bases, in which some of it averages out. */
    public double spread(int bases, Tuning tuning) {
        double least = tuning.get(Tunable.LEAST_SPREAD);
        double alike = 1 / (1 + bases / tuning.get(Tunable.SPREAD_LENGTH));
        return Math.sqrt(least * least + alike * Math.max(0, spread * spread - least * least));
    }

    /** The variance of a stretch's total count over its mean, for independent fragments. Many reach past its ends. */
    static double overlap(double fragmentLength, double bases) {
        double shorter = Math.min(fragmentLength, bases);
        return shorter * (1 - shorter / (3 * Math.max(fragmentLength, bases)));
    }
}
