package jointpeaks.segment;

import jointpeaks.genome.Coverage;
import jointpeaks.segment.Problem.Cut;
import org.jspecify.annotations.Nullable;

/**
 * The positions {@code first..last} as a place for a peak's start or end, with two lines for each
 * sample between which its prefix sum stays: the chord, moved by the least and by the greatest
 * deviation from it. Spans halve on demand, and the boxes of a search share them.
 */
final class Span {
    final int first;
    final int last;
    /** The true prefix sums at {@code first}. */
    final Cut cut;
    /** The runs that hold {@code first} and {@code last}. */
    final int[] firstRun;

    final int[] lastRun;
    /** Each sample's highest count at any of the positions. */
    final int[] highest;

    private final Problem problem;
    private final double[] sumAtLast;
    private final Lines low;
    private final Lines high;
    private @Nullable Span lower;
    private @Nullable Span upper;

    /**
     * One line for each sample, at the span's two ends: entry {@code 2 * sample} is at {@code first} and
     * the next at {@code last}.
     *
     * @param sums the line's height, which lies between 0 and the sample's total
     * @param outerFits φ of the segment that the line leaves outside the peak
     * @param meansBefore the mean count before each end, were the prefix sum on the line
     * @param meansAfter the same, after each end
     */
    record Lines(double[] sums, double[] outerFits, double[] meansBefore, double[] meansAfter) {
        Lines(int samples) {
            this(new double[2 * samples], new double[2 * samples], new double[2 * samples], new double[2 * samples]);
        }
    }

    Span(Problem problem, Problem.Range range) {
        this(problem, range.first(), range.last(), null);
    }

    private Span(Problem problem, int first, int last, @Nullable Span parent) {
        this.problem = problem;
        this.first = first;
        this.last = last;
        int samples = problem.samples();
        cut = new Cut(first, new double[samples]);
        sumAtLast = new double[samples];
        firstRun = new int[samples];
        lastRun = new int[samples];
        highest = new int[samples];
        low = new Lines(samples);
        high = new Lines(samples);
        for (int s = 0; s < samples; s++) {
            int from = parent == null ? problem.firstRun(s) : parent.firstRun[s];
            int to = parent == null ? problem.lastRun(s) : parent.lastRun[s];
            firstRun[s] = parent != null && first == parent.first ? from : problem.runAt(s, first, from, to);
            lastRun[s] = parent != null && last == parent.last ? to : problem.runAt(s, last, from, to);
            cut.sums()[s] = problem.sumBefore(s, first, firstRun[s]);
            sumAtLast[s] = problem.sumBefore(s, last, lastRun[s]);
            enclose(s);
        }
        describe(0, first);
        describe(1, last);
    }

    /** Lines at or below the prefix sums, which is where a peak's start would like them. */
    Lines low() {
        return low;
    }

    /** Lines at or above the prefix sums, which is where a peak's end would like them. */
    Lines high() {
        return high;
    }

    double sumAtLast(int sample) {
        return sumAtLast[sample];
    }

    int size() {
        return last - first + 1;
    }

    boolean isHalved() {
        return lower != null;
    }

    Span lowerHalf() {
        if (lower == null) {
            lower = new Span(problem, first, (first + last) >>> 1, this);
        }
        return lower;
    }

    Span upperHalf() {
        if (upper == null) {
            upper = new Span(problem, ((first + last) >>> 1) + 1, last, this);
        }
        return upper;
    }

    private void enclose(int sample) {
        double atFirst = cut.sums()[sample];
        double atLast = sumAtLast[sample];
        double least = 0;
        double greatest = 0;
        Coverage coverage = problem.coverage(sample);
        int top = coverage.count(firstRun[sample]);
        if (firstRun[sample] < lastRun[sample]) {
            int origin = problem.region().start() + first;
            long sumAtOrigin = coverage.sumBefore(origin, firstRun[sample]);
            double slope = (atLast - atFirst) / (last - first);
            for (int run = firstRun[sample] + 1, end = lastRun[sample]; run <= end; run++) {
                double deviation =
                        (double) (coverage.sumBeforeRun(run) - sumAtOrigin) - slope * (coverage.edge(run) - origin);
                if (deviation < least) {
                    least = deviation;
                } else if (deviation > greatest) {
                    greatest = deviation;
                }
                top = Math.max(top, coverage.count(run));
            }
        }
        highest[sample] = top;
        // A moved chord may leave a flank with a negative count. Prefix sums never fall, so a level line serves then.
        boolean lowFits = atFirst + least >= 0;
        low.sums[2 * sample] = lowFits ? atFirst + least : atFirst;
        low.sums[2 * sample + 1] = lowFits ? atLast + least : atFirst;
        boolean highFits = atLast + greatest <= problem.total(sample);
        high.sums[2 * sample] = highFits ? atFirst + greatest : atLast;
        high.sums[2 * sample + 1] = highFits ? atLast + greatest : atLast;
    }

    private void describe(int end, int position) {
        int after = problem.length() - position;
        double logBefore = Logarithm.of(position);
        double logAfter = Logarithm.of(after);
        for (int s = 0, i = end; s < sumAtLast.length; s++, i += 2) {
            double total = problem.total(s);
            low.outerFits[i] = Problem.fit(low.sums[i], logBefore);
            low.meansBefore[i] = low.sums[i] / position;
            low.meansAfter[i] = (total - low.sums[i]) / after;
            high.outerFits[i] = Problem.fit(total - high.sums[i], logAfter);
            high.meansBefore[i] = high.sums[i] / position;
            high.meansAfter[i] = (total - high.sums[i]) / after;
        }
    }
}
