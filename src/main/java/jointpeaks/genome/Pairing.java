package jointpeaks.genome;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which controls are the background of each ChIP sample. */
public final class Pairing {
    private final List<List<Integer>> controls = new ArrayList<>();

    public Pairing(List<Sample> samples) {
        List<Integer> all = IntStream.range(0, samples.size())
                .filter(s -> samples.get(s).control())
                .boxed()
                .toList();
        Map<String, List<Integer>> named = new HashMap<>(all.stream()
                .collect(Collectors.groupingBy(s -> samples.get(s).group(), Collectors.toUnmodifiableList())));
        // A sample's name wins over a group's.
        all.forEach(s -> named.put(samples.get(s).name(), List.of(s)));
        for (Sample sample : samples) {
            controls.add(sample.control() ? List.of() : named.getOrDefault(sample.pairedWith(), all));
        }
    }

    /**
     * The indices of a sample's controls, ascending. A ChIP sample that is paired with none of the cohort's controls
     * has them all, and a control has none.
     */
    public List<Integer> controlsOf(int sample) {
        return controls.get(sample);
    }
}
