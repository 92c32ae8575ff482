package jointpeaks.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Intervals;

/** Shares labels out for cross-validation. Labels near each other judge the same peaks, so they stay together. */
public final class Folds {
    private Folds() {}

    /** The labels in blocks, in order of position. Blocks are at least a natural window apart. */
    public static List<List<Label>> blocks(List<Label> labels) {
        double gap = WindowSizes.natural(labels);
        List<Interval> extents =
                Intervals.merge(labels.stream().map(Label::region).toList(), (long) gap);
        SortedMap<Interval, List<Label>> blocks = new TreeMap<>();
        for (Label label : labels) {
            Interval extent = Intervals.overlapping(extents, label.region()).get(0);
            blocks.computeIfAbsent(extent, key -> new ArrayList<>()).add(label);
        }
        return List.copyOf(blocks.values());
    }

    /** Deals blocks into at most so many folds, each to the fold that has the fewest labels so far. */
    public static List<List<Label>> deal(List<List<Label>> blocks, int most) {
        List<List<Label>> folds = new ArrayList<>();
        for (List<Label> block : blocks) {
            if (folds.size() < most) {
                folds.add(new ArrayList<>(block));
            } else {
                Collections.min(folds, Comparator.comparingInt(List::size)).addAll(block);
            }
        }
        return folds;
    }

    /** The labels of all folds but one. */
    public static List<Label> without(List<List<Label>> folds, int heldOut) {
        List<Label> labels = new ArrayList<>();
        for (int fold = 0; fold < folds.size(); fold++) {
            labels.addAll(fold == heldOut ? List.of() : folds.get(fold));
        }
        return labels;
    }
}
