package jointpeaks.stats;

import java.util.List;

/**
 * A count of fragments beside what the background would give. Under the null hypothesis the count is Poisson, and
 * its rate is the expected one times a log-normal factor, since no real background is even.
 *
 * @param spread the standard deviation of that factor's logarithm
 */
public record Enrichment(double count, double expected, double spread) {
    private static final double LOG_10 = StrictMath.log(10);
    private static final double LOG_ROOT_2_PI = StrictMath.log(2 * Math.PI) / 2;
    private static final int NEWTON_STEPS = 6;

    /** Of several samples together. They share what makes a background uneven, so that does not average out. */
    public static Enrichment sum(List<Enrichment> samples) {
        double count = 0;
        double expected = 0;
        double spreads = 0;
        for (Enrichment sample : samples) {
            count += sample.count;
            expected += sample.expected;
            spreads += sample.expected * sample.spread;
        }
        return new Enrichment(count, expected, expected > 0 ? spreads / expected : 0);
    }

    /** The Poisson log likelihood ratio of a fold above 1, for each expected fragment; 0 for a lower fold. */
    public static double deviance(double fold) {
        return fold > 1 ? Math.max(0, fold * Logarithm.of(fold) - fold + 1) : 0;
    }

    /** 0 where nothing is expected, which is so only in a sample with no coverage. */
    public double fold() {
        return expected > 0 ? count / expected : 0;
    }

    /** The log likelihood ratio as if the background were even. */
    public double poissonLogRatio() {
        return expected * deviance(fold());
    }

    /**
     * By how many standard deviations the count is too high; 0 if it is not. This is the root of twice the log
     * likelihood ratio, with the unknown factor at its likeliest value.
     */
    public double score() {
        if (fold() <= 1) {
            return 0;
        }
        double precision = 1 / (spread * spread);
        // The factor is the root of a concave, rising function of it, which Newton's method nears from below.
        double factor = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            factor += (count - expected * factor - precision * Logarithm.of(factor)) / (expected + precision / factor);
        }
        double log = Logarithm.of(factor);
        return Math.sqrt(2 * expected * factor * deviance(fold() / factor) + precision * log * log);
    }

    /** −log₁₀ of the chance of a count this high. */
    public double minusLog10P() {
        double z = score();
        // Börjesson and Sundberg's form of the normal tail, which is within 0.3% of it and cannot underflow.
        return z == 0
                ? 0
                : (z * z / 2 + LOG_ROOT_2_PI + Logarithm.of(0.661 * z + 0.339 * Math.sqrt(z * z + 5.51))) / LOG_10;
    }
}
