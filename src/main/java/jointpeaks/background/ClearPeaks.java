package jointpeaks.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import jointpeaks.Tunable;
import jointpeaks.Tuning;
import jointpeaks.genome.Interval;

/**
 * A rough search of one stretch of cells for peaks that are beyond doubt. It halves the stretch again and again, and
 * takes a part as one peak if that explains about as much as the best peaks of its halves.
 */
final class ClearPeaks {
    private final Stretch stretch;
    private final double[] sums;
    private final double rate;
    private final Baseline baseline;
    private final Tuning tuning;
    private final List<Part> found = new ArrayList<>();

    private record Part(int from, int to) {}

    ClearPeaks(Stretch stretch, Baseline baseline, Tuning tuning) {
        this.stretch = stretch;
        double[] cells = stretch.cells();
        this.tuning = tuning;
        this.baseline = baseline;
        rate = baseline.rate();
        sums = new double[cells.length + 1];
        for (int cell = 0; cell < cells.length; cell++) {
            sums[cell + 1] = sums[cell] + cells[cell];
        }
        search(0, cells.length);
    }

    /** The surest peaks. Parts that touch are one, whose height is that at which most of its fragments lie. */
    SortedMap<Interval, TypicalPeak> peaks() {
        SortedMap<Interval, TypicalPeak> peaks = new TreeMap<>();
        for (int first = 0, end = 1; first < found.size(); first = end++) {
            while (end < found.size() && found.get(end).from == found.get(end - 1).to) {
                end++;
            }
            int from = found.get(first).from;
            int to = found.get(end - 1).to;
            double squares = 0;
            for (Part part : found.subList(first, end)) {
                squares += squares(part.from, part.to);
            }
            double height = squares / excess(from, to);
            if (score(from, to) >= tuning.get(Tunable.CLEAR_SCORE)) {
                double width = width(from, to, height);
                double weight = Math.sqrt(excess(from, to) / baseline.fragmentLength());
                boolean broad = width >= tuning.get(Tunable.BROAD_WIDTH);
                peaks.put(
                        stretch.interval(from, to),
                        new TypicalPeak(width, 1 + height / rate, weight, broad ? weight : 0));
            }
        }
        return peaks;
    }

    /** The bases that the excess around a peak would fill at its height. For a bump on a domain it is the domain's. */
    private double width(int from, int to, double height) {
        double width = excess(from, to) / height;
        for (int margin = 1; margin < sums.length; margin += 1 + margin / 2) {
            int first = Math.max(0, from - margin);
            int end = Math.min(sums.length - 1, to + margin);
            double filled = excess(first, end) / height;
            if (filled >= tuning.get(Tunable.FILLED_SHARE) * (end - first) * Stretch.CELL) {
                width = Math.max(width, filled);
            }
        }
        return width;
    }

    /** A copy of the cells, with NaN for those in a peak or next to one. */
    double[] masked() {
        double[] masked = stretch.cells().clone();
        for (Part part : found) {
            Arrays.fill(masked, Math.max(0, part.from - 2), Math.min(masked.length, part.to + 2), Double.NaN);
        }
        return masked;
    }

    /** Adds the peaks of some cells, and returns the sum of squares that they explain. */
    private double search(int from, int to) {
        int before = found.size();
        double halves = to - from == 1 ? 0 : search(from, (from + to) >>> 1) + search((from + to) >>> 1, to);
        double squares = squares(from, to);
        boolean high = excess(from, to) >= (tuning.get(Tunable.LEAST_FOLD) - 1) * rate * (to - from) * Stretch.CELL;
        if (!high
                || squares < tuning.get(Tunable.MASK_JOIN_SHARE) * halves
                || score(from, to) < tuning.get(Tunable.MASK_SCORE)) {
            return halves;
        }
        found.subList(before, found.size()).clear();
        found.add(new Part(from, to));
        return Math.max(squares, halves);
    }

    private double excess(int from, int to) {
        return sums[to] - sums[from] - rate * (to - from) * Stretch.CELL;
    }

    private double squares(int from, int to) {
        return excess(from, to) * excess(from, to) / (to - from) / Stretch.CELL;
    }

    private double score(int from, int to) {
        int bases = (to - from) * Stretch.CELL;
        double sum = sums[to] - sums[from];
        double dispersion = baseline.dispersion(bases, sum / bases / rate);
        return new Background(rate, dispersion, baseline.spread(bases, tuning), 1)
                .enrichment(sum, bases)
                .score();
    }
}
