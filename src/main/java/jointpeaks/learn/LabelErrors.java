package jointpeaks.learn;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import jointpeaks.genome.Interval;

/** Judges labels against one sample's peaks, which may come from any caller and so may overlap. */
public final class LabelErrors {
    private final List<Interval> peaks;
    private final int widest;

    public LabelErrors(Collection<Interval> peaks) {
        this.peaks = new ArrayList<>(peaks);
        Collections.sort(this.peaks);
        widest = peaks.stream().mapToInt(Interval::length).max().orElse(0);
    }

    /** How a label fares. It cannot be wrong in both ways. */
    public enum Verdict {
        CORRECT,
        FALSE_POSITIVE,
        FALSE_NEGATIVE;

        /** For a label that this many peaks count for. */
        public static Verdict of(Annotation annotation, int hits) {
            if (annotation.isFalsePositive(hits)) {
                return FALSE_POSITIVE;
            }
            return annotation.isFalseNegative(hits) ? FALSE_NEGATIVE : CORRECT;
        }
    }

    public Verdict judge(Label label) {
        Interval region = label.region();
        int from = Math.max(0, region.start() - widest);
        int found = Collections.binarySearch(peaks, new Interval(region.contig(), from, from + 1));
        int index = found >= 0 ? found : -found - 1;
        while (index > 0 && peaks.get(index - 1).overlaps(region)) {
            index--;
        }
        int hits = 0;
        for (Interval peak : peaks.subList(index, peaks.size())) {
            if (!peak.contig().equals(region.contig()) || peak.start() >= region.end()) {
                break;
            }
            hits += label.counts(peak) ? 1 : 0;
        }
        return Verdict.of(label.annotation(), hits);
    }
}
