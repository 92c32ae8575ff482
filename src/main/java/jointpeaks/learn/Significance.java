package jointpeaks.learn;

import java.util.ArrayList;
import java.util.List;
import jointpeaks.Tunable;
import jointpeaks.Tuning;
import jointpeaks.background.Calibration;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.stats.Enrichment;
import jointpeaks.stats.Logarithm;

/**
 * The samples' p-values at one peak. Each is the chance that one {@link #STRETCH} of background holds as clear a peak
 * of that width, in the sample or in its group, so the search is allowed for.
 */
public final class Significance {
    /** The bases that count as one test. */
    public static final int STRETCH = 10_000;

    private final Interval peak;
    private final Calibration calibration;
    private final Tuning tuning;
    private final List<Enrichment> own;
    private final List<Enrichment> pooled;

    public Significance(Interval peak, List<Evidence> evidence, Calibration calibration) {
        this.peak = peak;
        this.calibration = calibration;
        tuning = calibration.tuning();
        own = evidence.stream().map(each -> each.enrichment(peak)).toList();
        Groups groups = calibration.groups();
        List<List<Enrichment>> members = new ArrayList<>();
        groups.names().forEach(name -> members.add(new ArrayList<>()));
        for (int s = 0; s < own.size(); s++) {
            if (calibration.isCalled(s)) {
                members.get(groups.of(s)).add(own.get(s));
            }
        }
        pooled = members.stream().map(Enrichment::sum).toList();
    }

    /** −log₁₀ of the better of a sample's own p-value and its group's, if it has its share of the group's peak. */
    public double minusLog10P(int sample) {
        double best = Math.max(searched(own.get(sample)), shares(sample) ? searched(group(sample)) : 0);
        double width = Math.max(peak.length(), calibration.baseline(sample).fragmentLength());
        double trials = tuning.get(Tunable.TRIALS) * Math.max(1, STRETCH / width);
        return Math.max(0, best - Logarithm.of(trials) / Logarithm.of(10));
    }

    /** The fold of a sample's group, pooled. */
    double groupFold(int sample) {
        return group(sample).fold();
    }

    /** A search looks only where there is a fragment, so the first one there is no evidence. */
    private double searched(Enrichment found) {
        return new Enrichment(found.count() - tuning.get(Tunable.FREE_FRAGMENTS), found.expected(), found.spread())
                .minusLog10P();
    }

    private boolean shares(int sample) {
        Enrichment alone = own.get(sample);
        return alone.score() >= tuning.get(Tunable.SHARING_SCORE)
                && alone.fold() - 1 >= tuning.get(Tunable.SHARING_SHARE) * (groupFold(sample) - 1);
    }

    private Enrichment group(int sample) {
        return pooled.get(calibration.groups().of(sample));
    }
}
