package jointpeaks.segment;

import java.util.ArrayList;
import java.util.List;
import jointpeaks.genome.Interval;

/**
 * A PeakSeg model of one sample: background, peak, background and so on, with no gap.
 *
 * @param loss the Poisson loss, with no penalty
 */
public record Segmentation(List<Segment> segments, double loss) {
    /** Bases {@code [start, end)} and their mean in the model, which a tie shares between segments. */
    public record Segment(int start, int end, double mean) {}

    /** The number of peaks that the model was fitted, and penalised, with. */
    public int peaks() {
        return segments.size() / 2;
    }

    /** How many changes have the same mean on both sides. */
    public int ties() {
        int ties = 0;
        for (int i = 1; i < segments.size(); i++) {
            ties += segments.get(i).mean == segments.get(i - 1).mean ? 1 : 0;
        }
        return ties;
    }

    /**
     * The peaks to call: each stretch between two valleys of the mean. Without ties these are the model's peaks.
     * Where a tie stands is arbitrary, so it never ends a call: a shoulder joins the peak that it leans on.
     */
    public List<Interval> calls(String contig) {
        List<Interval> calls = new ArrayList<>();
        int start = -1;
        int end = -1;
        for (int i = 1; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double before = segments.get(i - 1).mean;
            if (segment.mean < before && start >= 0) {
                end = segment.start;
            } else if (segment.mean > before && (start < 0 || end > start)) {
                if (end > start) {
                    calls.add(new Interval(contig, start, end));
                }
                start = segment.start;
            }
        }
        if (end > start) {
            calls.add(new Interval(contig, start, end));
        }
        return calls;
    }
}
