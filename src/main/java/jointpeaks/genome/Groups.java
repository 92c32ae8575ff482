package jointpeaks.genome;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** The groups of a cohort, numbered in the order in which its samples first name them. */
public final class Groups {
    private final List<String> names;
    private final int[] groupOfSample;

    public Groups(List<Sample> samples) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        groupOfSample = new int[samples.size()];
        for (int s = 0; s < groupOfSample.length; s++) {
            groupOfSample[s] = numbers.computeIfAbsent(samples.get(s).group(), name -> numbers.size());
        }
        names = List.copyOf(numbers.keySet());
    }

    public List<String> names() {
        return names;
    }

    public int of(int sample) {
        return groupOfSample[sample];
    }

    /** For each group, the sum of its samples' values. */
    public double[] sums(double[] perSample) {
        double[] sums = new double[names.size()];
        for (int s = 0; s < perSample.length; s++) {
            sums[groupOfSample[s]] += perSample[s];
        }
        return sums;
    }

    public double[] means(double[] perSample) {
        return means(perSample, sample -> true, 0);
    }

    /** Over only some of the samples. A group with none of them gets the given value. */
    public double[] means(double[] perSample, IntPredicate included, double none) {
        double[] means = new double[names.size()];
        int[] sizes = new int[names.size()];
        for (int s = 0; s < perSample.length; s++) {
            if (included.test(s)) {
                means[groupOfSample[s]] += perSample[s];
                sizes[groupOfSample[s]]++;
            }
        }
        Arrays.setAll(means, group -> sizes[group] == 0 ? none : means[group] / sizes[group]);
        return means;
    }
}
