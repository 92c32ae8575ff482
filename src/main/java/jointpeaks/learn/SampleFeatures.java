package jointpeaks.learn;

import java.util.Arrays;
import java.util.List;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.segment.Background;
import jointpeaks.segment.Logarithm;

/**
 * The features of one sample at one peak. Each is a ratio to the sample's own background or a mean over its
 * group, so none grows with the depth or with the number of samples.
 */
final class SampleFeatures {
    static final List<String> NAMES = List.of("height", "deviance", "group_height", "group_deviance", "group_lag");

    /**
     * Twice the background, over three bins and over four cells. Chance makes the one all over a genome, and an
     * uneven background the other. Neither is a peak.
     */
    static final List<double[]> FAINT_BUMPS = List.of(faintBump(3.0 / 8), faintBump(4));

    /** How far a group can move a sample's log height. Its deviance can be moved twice as far. */
    private static final double MAX_LEAN = 0.5;

    private static final double MAX_LAG = 2;

    private SampleFeatures() {}

    /** A row for each sample, in the order of {@link #NAMES}. */
    static double[][] of(Example example, Interval peak, Groups groups) {
        List<Evidence> evidence = example.evidenceFor(peak);
        double cells = (double) peak.length() / example.solved().site().grid().cellWidth();
        double[] heights = new double[evidence.size()];
        double[] deviances = new double[evidence.size()];
        Arrays.setAll(heights, s -> logHeight(evidence.get(s).height(peak)));
        Arrays.setAll(deviances, s -> logDeviance(evidence.get(s).height(peak), cells));
        double[] groupHeights = groups.means(heights);
        double[] groupDeviances = groups.means(deviances);
        double highest = Arrays.stream(groupHeights).max().orElseThrow();
        double[][] rows = new double[heights.length][];
        for (int s = 0; s < rows.length; s++) {
            double height = within(groupHeights[groups.of(s)], heights[s] - MAX_LEAN, heights[s] + MAX_LEAN);
            double deviance =
                    within(groupDeviances[groups.of(s)], deviances[s] - 2 * MAX_LEAN, deviances[s] + 2 * MAX_LEAN);
            rows[s] = new double[] {heights[s], deviances[s], height, deviance, within(height - highest, -MAX_LAG, 0)};
        }
        return rows;
    }

    private static double[] faintBump(double cells) {
        double height = logHeight(2);
        double deviance = logDeviance(2, cells);
        return new double[] {height, deviance, height, deviance, 0};
    }

    private static double logHeight(double height) {
        return Logarithm.of(height + 0.5);
    }

    private static double logDeviance(double height, double cells) {
        return Logarithm.of(1 + cells * Background.deviance(height));
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
