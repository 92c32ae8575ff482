package jointpeaks.learn;

import java.util.Arrays;
import java.util.List;
import jointpeaks.Tunable;
import jointpeaks.Tunable.Learning;
import jointpeaks.Tuning;
import jointpeaks.background.Baseline;
import jointpeaks.background.Calibration;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.segment.Site;
import jointpeaks.stats.Enrichment;
import jointpeaks.stats.Logarithm;

/**
 * The features of one sample at one peak. Each is measured against the sample's own background or is a mean over its
 * group, so none grows with the number of samples, and only the score grows with the depth, up to a limit.
 */
final class SampleFeatures {
    static final List<String> NAMES =
            List.of("height", "deviance", "group_height", "group_deviance", "group_lag", "typical_height", "score");

    /** A peak's width is measured in this many of the finder's cells. */
    private static final int UNIT_CELLS = 8;

    private SampleFeatures() {}

    /** A row for each sample, in the order of {@link #NAMES}. Controls that are only a background count in no mean. */
    static double[][] of(Example example, Interval peak, Calibration calibration) {
        List<Evidence> evidence = example.evidenceFor(peak);
        double units =
                (double) peak.length() / (UNIT_CELLS * example.solved().site().cellWidth());
        double factor = calibration.tuning().get(Tunable.FOLD_FACTOR);
        double[] heights = new double[evidence.size()];
        double[] deviances = new double[evidence.size()];
        Arrays.setAll(heights, s -> logHeight(factor * evidence.get(s).fold(peak)));
        Arrays.setAll(deviances, s -> logDeviance(factor * evidence.get(s).fold(peak), units));
        Groups groups = calibration.groups();
        double[] groupHeights = groups.means(heights, calibration::isCalled, logHeight(0));
        double[] groupDeviances = groups.means(deviances, calibration::isCalled, 0);
        double highest = Arrays.stream(groupHeights).max().orElseThrow();
        double lean = calibration.tuning().get(Tunable.GROUP_LEAN);
        double lag = calibration.tuning().get(Tunable.GROUP_LAG);
        double[][] rows = new double[heights.length][];
        for (int s = 0; s < rows.length; s++) {
            double height = within(groupHeights[groups.of(s)], heights[s] - lean, heights[s] + lean);
            double deviance = within(groupDeviances[groups.of(s)], deviances[s] - 2 * lean, deviances[s] + 2 * lean);
            rows[s] = new double[] {
                heights[s],
                deviances[s],
                height,
                deviance,
                within(height - highest, -lag, 0),
                logHeight(Math.max(calibration.tuning().get(Tunable.CLEAN_FOLD), calibration.typicalFold(s))),
                Logarithm.of(1 + evidence.get(s).enrichment(peak).score())
            };
        }
        return rows;
    }

    /**
     * Two bumps, one short and one long, at the scale of a site and in a sample like the average of some targets. Chance makes the one all over a
     * genome, and an uneven background the other. Neither is a peak.
     */
    static List<double[]> faintBumps(List<Target> targets, Site site) {
        int column = NAMES.indexOf("typical_height");
        double typical = targets.stream()
                .mapToDouble(target -> target.features()[column])
                .average()
                .orElseThrow();
        return List.of(faintBump(3, typical, site), faintBump(4 * UNIT_CELLS, typical, site));
    }

    /** As high as the usual unevenness makes a bump of so many cells, now and then. */
    private static double[] faintBump(int cells, double typical, Site site) {
        double spread = Baseline.unknown(1).spread(cells * site.cellWidth(), Tuning.STANDARD);
        double fold = StrictMath.exp(Learning.FAINT_BUMP_SCORE * spread);
        double height = logHeight(fold);
        double deviance = logDeviance(fold, (double) cells / UNIT_CELLS);
        return new double[] {height, deviance, height, deviance, 0, typical, Logarithm.of(1 + Learning.FAINT_BUMP_SCORE)
        };
    }

    private static double logHeight(double height) {
        return Logarithm.of(height + 0.5);
    }

    private static double logDeviance(double height, double units) {
        return Logarithm.of(1 + units * Enrichment.deviance(height));
    }

    private static double within(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
