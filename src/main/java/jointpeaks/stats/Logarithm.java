package jointpeaks.stats;

/**
 * The natural logarithm from a table and a short series, within 1e-15 times (1 + its size).
 *
 * <p>{@link Math#log} may differ in the last bit between processors, which could break a tie another
 * way, and {@link StrictMath#log} is several times slower. This is plain arithmetic, so it is both
 * quick and the same everywhere.
 */
public final class Logarithm {
    private static final int FRACTION_BITS = 52;
    private static final int INDEX_BITS = 9;
    private static final int STEPS = 1 << INDEX_BITS;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;
    private static final long REMAINDER = FRACTION >>> INDEX_BITS;
    private static final double LOG_2 = StrictMath.log(2);
    private static final double[] LOGS = new double[STEPS];
    /** For each step, what turns the bits below the index into a share of the step's value. */
    private static final double[] SCALES = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            double step = 1 + (double) i / STEPS;
            LOGS[i] = StrictMath.log(step);
            SCALES[i] = 0x1p-52 / step;
        }
    }

    private Logarithm() {}

    /** For positive, finite x. Gives a finite number for 0, so that {@code 0 * of(0)} is 0. */
    public static double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int index = (int) (bits >>> (FRACTION_BITS - INDEX_BITS)) & (STEPS - 1);
        int exponent = (int) (bits >>> FRACTION_BITS) - Double.MAX_EXPONENT;
        double r = (double) (bits & REMAINDER) * SCALES[index];
        double square = r * r;
        double series = r + square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25));
        return exponent * LOG_2 + LOGS[index] + series;
    }
}
