package jointpeaks.learn;

import java.util.Arrays;
import java.util.List;
import jointpeaks.InputException;
import jointpeaks.Tunable.Learning;
import jointpeaks.genome.Interval;
import jointpeaks.stats.Logarithm;

/** Which window sizes to try, and which to keep. People draw labels in proportion to the peaks that they see. */
public final class WindowSizes {
    private static final int[] KILOBASES = {2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512};

    private WindowSizes() {}

    /** The sizes near the natural one, ascending. */
    public static List<Integer> suggestedBy(List<Label> labels) {
        double natural = natural(labels);
        return Arrays.stream(KILOBASES)
                .mapToObj(size -> 1000 * size)
                .filter(size -> size >= natural / Learning.WINDOW_RANGE && size <= natural * Learning.WINDOW_RANGE)
                .toList();
    }

    /** A multiple of the median length of the regions that are labelled as having a peak. */
    public static double natural(List<Label> labels) {
        int[] lengths = labels.stream()
                .filter(label -> label.annotation() != Annotation.NO_PEAKS)
                .map(Label::region)
                .distinct()
                .mapToInt(Interval::length)
                .sorted()
                .toArray();
        if (lengths.length == 0) {
            throw new InputException(Trainer.NO_POSITIVE_LABEL);
        }
        double median = ((double) lengths[(lengths.length - 1) / 2] + lengths[lengths.length / 2]) / 2;
        return Math.max(
                1000 * KILOBASES[0],
                Math.min(1000 * KILOBASES[KILOBASES.length - 1], Learning.WINDOW_PER_LABEL * median));
    }

    /**
     * The index of the size to keep. A boundary that misses its label is wrong in many samples at once, so errors
     * are noisy: each is averaged with its neighbours', and sizes far from the natural one are charged for it.
     */
    static int choose(List<Integer> sizes, double[] percentWrong, double natural) {
        int best = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int i = 0; i < percentWrong.length; i++) {
            double neighbours = percentWrong[Math.max(0, i - 1)] + percentWrong[Math.min(sizes.size() - 1, i + 1)];
            double octaves = Math.abs(Logarithm.of(sizes.get(i) / natural)) / Logarithm.of(2);
            double cost = (2 * percentWrong[i] + neighbours) / 4 + Learning.WINDOW_PULL * octaves;
            if (cost < leastCost) {
                leastCost = cost;
                best = i;
            }
        }
        return best;
    }
}
