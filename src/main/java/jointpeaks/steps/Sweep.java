package jointpeaks.steps;

import jointpeaks.genome.Coverage;
import jointpeaks.genome.CoverageSource;
import jointpeaks.genome.Interval;
import jointpeaks.io.track.Cohort;
import org.jspecify.annotations.Nullable;

/** One thread's view of the coverage. As the ranges asked for move on, it decodes only what is new. */
public final class Sweep implements CoverageSource {
    private final Cohort.Reader reader;
    private final Coverage[] coverage;
    private @Nullable Interval held;

    public Sweep(Cohort cohort) {
        reader = cohort.reader();
        coverage = new Coverage[cohort.samples().size()];
    }

    /** The array is good until the next call. */
    @Override
    public Coverage[] covering(Interval range) {
        Interval old = held;
        if (old != null && old.contains(range)) {
            return coverage;
        }
        held = null;
        for (int s = 0; s < coverage.length; s++) {
            coverage[s] = old != null && old.overlaps(range) && old.start() <= range.start()
                    ? coverage[s].slide(range.start(), reader.read(s, range.clip(old.end(), range.end())))
                    : reader.read(s, range);
        }
        held = range;
        return coverage;
    }
}
