package jointpeaks.report.label;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Intervals;
import jointpeaks.learn.Example;
import jointpeaks.learn.Model;
import jointpeaks.learn.Penalty;

/** Chooses where a label would teach the model most: the candidate whose calls are the most in doubt. */
final class Adviser {
    private Adviser() {}

    /** The peak of the best candidate that overlaps none of the regions already dealt with. */
    static Optional<Interval> next(Model model, List<Example> candidates, Groups groups, Collection<Interval> done) {
        Penalty.PerSample penalty = (Penalty.PerSample) model.penalty();
        List<Interval> avoided = Intervals.merge(done, 0);
        Interval best = null;
        double most = -1;
        for (Example candidate : candidates) {
            Interval peak = candidate.solved().models().get(0).peak();
            if (Intervals.overlapping(avoided, peak).isEmpty()) {
                double doubt = doubt(penalty.scores(candidate, peak, groups));
                if (doubt > most) {
                    most = doubt;
                    best = peak;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static double doubt(double[] scores) {
        double doubt = 0;
        for (double score : scores) {
            doubt += 1 / (1 + 16 * score * score);
        }
        return doubt;
    }
}
