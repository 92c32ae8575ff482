package jointpeaks.learn;

import java.util.List;
import java.util.OptionalInt;
import jointpeaks.Log;
import jointpeaks.genome.Sample;
import jointpeaks.segment.Finder;

/** All that is needed to call peaks, and how it was learned. */
public record Model(Finder finder, int window, Penalty penalty, Training training) {
    /**
     * The record of a model's training. Labels are counted per sample.
     *
     * @param errors the wrong labels among those that it was trained on
     * @param folds 1 where the labels were too few to hold any out, and trials then count training errors
     * @param origin for a preset or a refined one, whose labels it comes from; else empty
     */
    public record Training(int samples, int labels, int errors, int folds, List<Trial> trials, String origin) {}

    /** The cross-validated errors of one kind of penalty at one window size. */
    public record Trial(Penalty.Kind kind, int window, int errors) {}

    /** The wrong labels in cross-validation; empty where there was none. */
    public OptionalInt crossValidatedErrors() {
        return training.trials.stream()
                .filter(trial -> training.folds > 1 && trial.kind == penalty.kind() && trial.window == window)
                .mapToInt(Trial::errors)
                .findFirst();
    }

    /** Warns where the model may not carry over to a cohort. */
    public void checkSuits(List<Sample> samples, Log log) {
        if (penalty.kind() == Penalty.Kind.JOINT && samples.size() != training.samples) {
            log.warn("the model was trained on " + training.samples + " samples, and the features of its joint"
                    + " penalty are sums over them, so it is unreliable on " + samples.size()
                    + "; train it with --penalty sample");
        }
    }
}
