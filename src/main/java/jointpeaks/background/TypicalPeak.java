package jointpeaks.background;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The middle of some clear peaks.
 *
 * @param weight how much there is to go by: the sum of the roots of the peaks' fragments above the background.
 *     Roots keep both a few vast gains of copy number and many faint bumps from ruling.
 * @param domainWeight the part of it that is from broad peaks
 */
public record TypicalPeak(double width, double fold, double weight, double domainWeight) {
    public static final TypicalPeak NONE = new TypicalPeak(0, 1, 0, 0);

    /** The weighted medians. */
    public static TypicalPeak of(List<TypicalPeak> peaks) {
        double weight = 0;
        double domainWeight = 0;
        for (TypicalPeak peak : peaks) {
            weight += peak.weight;
            domainWeight += peak.domainWeight;
        }
        return weight == 0
                ? NONE
                : new TypicalPeak(
                        median(peaks, TypicalPeak::width, weight),
                        median(peaks, TypicalPeak::fold, weight),
                        weight,
                        domainWeight);
    }

    TypicalPeak withFold(double other) {
        return new TypicalPeak(width, other, weight, domainWeight);
    }

    private static double median(List<TypicalPeak> peaks, ToDoubleFunction<TypicalPeak> value, double weight) {
        List<TypicalPeak> sorted =
                peaks.stream().sorted(Comparator.comparingDouble(value)).toList();
        int middle = 0;
        for (double below = sorted.get(0).weight; below < weight / 2; below += sorted.get(middle).weight) {
            middle++;
        }
        return value.applyAsDouble(sorted.get(middle));
    }
}
