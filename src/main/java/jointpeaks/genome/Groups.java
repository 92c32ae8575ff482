package jointpeaks.genome;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The groups of a cohort, numbered in the order in which its samples first name them. */
public final class Groups {
    private final List<String> names;
    private final int[] groupOfSample;
    private final int[] sizes;

    public Groups(List<Sample> samples) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        groupOfSample = new int[samples.size()];
        for (int s = 0; s < groupOfSample.length; s++) {
            groupOfSample[s] = numbers.computeIfAbsent(samples.get(s).group(), name -> numbers.size());
        }
        names = List.copyOf(numbers.keySet());
        sizes = new int[names.size()];
        for (int group : groupOfSample) {
            sizes[group]++;
        }
    }

    public List<String> names() {
        return names;
    }

    public int of(int sample) {
        return groupOfSample[sample];
    }

    /** For each group, the sum of its samples' values. */
    public double[] sums(double[] perSample) {
        double[] sums = new double[sizes.length];
        for (int s = 0; s < perSample.length; s++) {
            sums[groupOfSample[s]] += perSample[s];
        }
        return sums;
    }

    public double[] means(double[] perSample) {
        double[] means = sums(perSample);
        Arrays.setAll(means, group -> means[group] / sizes[group]);
        return means;
    }
}
