package jointpeaks.io.step;

import java.util.List;
import jointpeaks.genome.Sample;
import jointpeaks.segment.Finder;

/**
 * What the step files of one analysis have in common, whichever chunk they hold.
 *
 * @param plan the id of the plan, and {@code planSize} its number of pieces
 * @param windows the sizes at which problems were found; none if the chunks named them, or the user
 *     gave the problems
 * @param model the fingerprint of the model that the file was made for, or empty if it serves any
 */
public record Job(
        List<Source> sources,
        String plan,
        int planSize,
        Finder finder,
        List<Integer> windows,
        String solver,
        String model) {
    public List<Sample> samples() {
        return sources.stream().map(Source::sample).toList();
    }

    /** This job once a model is applied to it. */
    public Job forModel(List<Integer> modelWindows, String fingerprint) {
        return new Job(sources, plan, planSize, finder, modelWindows, solver, fingerprint);
    }

    /** How another job differs from this one, in words. */
    public String difference(Job other) {
        if (!sources.equals(other.sources)) {
            return "samples or coverage";
        } else if (!plan.equals(other.plan) || planSize != other.planSize) {
            return "regions or chunks";
        }
        return model.equals(other.model) ? "windows, finder or solver" : "models";
    }
}
