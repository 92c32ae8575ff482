package jointpeaks.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import jointpeaks.background.Calibration;

/**
 * Samples whose coverage is searched as one sum: a group, so that replicates add up, or one sample, so that the rest
 * of its group cannot drown it. What is found in a pool depends on no other ChIP sample.
 *
 * @param rate the sum of the samples' genome-wide rates
 */
record Pool(int[] samples, int window, double rate) {
    static List<Pool> all(Calibration calibration, Scale scale) {
        List<Pool> pools = new ArrayList<>();
        for (int group = 0; group < scale.groupWindows().size(); group++) {
            int wanted = group;
            int window = scale.groupWindows().get(group);
            int[] members = IntStream.range(0, calibration.samples().size())
                    .filter(s -> calibration.groups().of(s) == wanted && calibration.isCalled(s))
                    .filter(s -> calibration.baseline(s).rate() > 0)
                    .toArray();
            if (members.length > 1) {
                pools.add(of(members, window, calibration));
            }
            for (int sample : members) {
                pools.add(of(new int[] {sample}, window, calibration));
            }
        }
        return pools;
    }

    private static Pool of(int[] samples, int window, Calibration calibration) {
        double rate = 0;
        for (int sample : samples) {
            rate += calibration.baseline(sample).rate();
        }
        return new Pool(samples, window, rate);
    }

    /** The total count that stands for one independent fragment of the sum's background. */
    double dispersion(Calibration calibration, double bases) {
        double variance = 0;
        for (int sample : samples) {
            variance += calibration.baseline(sample).rate()
                    * calibration.baseline(sample).dispersion(bases);
        }
        return variance / rate;
    }
}
