package jointpeaks.genome;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Set operations on lists of intervals. */
public final class Intervals {
    private Intervals() {}

    /** In order, with those joined that are less than {@code gap} apart. With 0, only overlaps are joined. */
    public static List<Interval> merge(Collection<Interval> intervals, long gap) {
        List<Interval> sorted = new ArrayList<>(intervals);
        Collections.sort(sorted);
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            Interval last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || !last.contig().equals(next.contig()) || next.start() - last.end() >= gap) {
                merged.add(next);
            } else if (next.end() > last.end()) {
                merged.set(merged.size() - 1, new Interval(last.contig(), last.start(), next.end()));
            }
        }
        return merged;
    }

    /** The parts of the first intervals that are in none of the second. Both are in order, without overlaps. */
    public static List<Interval> subtract(List<Interval> intervals, List<Interval> holes) {
        List<Interval> parts = new ArrayList<>();
        for (Interval interval : intervals) {
            int from = interval.start();
            for (Interval hole : overlapping(holes, interval)) {
                if (hole.start() > from) {
                    parts.add(interval.clip(from, hole.start()));
                }
                from = hole.end();
            }
            if (from < interval.end()) {
                parts.add(interval.clip(from, interval.end()));
            }
        }
        return parts;
    }

    /** Of intervals in order and without overlaps, those that overlap the query. */
    public static List<Interval> overlapping(List<Interval> intervals, Interval query) {
        int found = Collections.binarySearch(intervals, query);
        int from = found >= 0 ? found : -found - 1;
        if (from > 0 && intervals.get(from - 1).overlaps(query)) {
            from--;
        }
        int to = from;
        while (to < intervals.size() && intervals.get(to).overlaps(query)) {
            to++;
        }
        return intervals.subList(from, to);
    }
}
