package jointpeaks.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import jointpeaks.background.Baseline;
import jointpeaks.background.Calibration;

/**
 * Samples whose coverage is searched as one sum: a group, so that replicates add up, or one sample, so that the rest
 * of its group cannot drown it. What is found in a pool depends on no other ChIP sample.
 *
 * @param baseline that of the sum
 */
record Pool(int[] samples, int window, Baseline baseline) {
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
        return new Pool(
                samples,
                window,
                Baseline.sum(
                        Arrays.stream(samples).mapToObj(calibration::baseline).toList()));
    }

    double rate() {
        return baseline.rate();
    }
}
