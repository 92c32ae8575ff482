package jointpeaks.evaluate;

import java.util.List;
import java.util.stream.Stream;
import jointpeaks.learn.Label;

/** Rounds of training and testing whose errors are added up. */
public record Trial(String name, List<Round> rounds) {
    /** The labels that a caller learns from, and those that then judge it. */
    public record Round(List<Label> training, List<Label> test) {}

    /** The distinct labels that any round of these trials uses. */
    static List<Label> labels(List<Trial> trials) {
        return trials.stream()
                .flatMap(trial -> trial.rounds.stream())
                .flatMap(round -> Stream.concat(round.training.stream(), round.test.stream()))
                .distinct()
                .toList();
    }

    long meanTrainingLabels() {
        return Math.round(rounds.stream()
                .mapToInt(round -> round.training.size())
                .average()
                .orElseThrow());
    }
}
