package jointpeaks.segment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import jointpeaks.genome.Coverage;
import jointpeaks.segment.CostFunction.Change;
import jointpeaks.segment.CostFunction.Mean;
import jointpeaks.segment.Segmentation.Segment;

/**
 * The best segmentations of one sample whose means go up, down, up, down, under the Poisson loss.
 *
 * <p>Segments change between runs, and a change may be a tie, since a strict order need have no best model.
 * The search is exact: dynamic programming over {@link CostFunction}s (Hocking et al., arXiv:1703.03352).
 */
public final class PeakSeg {
    /** Stands for a mean of 0 in the search. Over any contig it adds far less loss than rounding does. */
    private static final double NEARLY_ZERO = 1e-22;

    private final Coverage coverage;
    private final CostFunction change = new CostFunction();
    private CostFunction spare = new CostFunction();

    private PeakSeg(Coverage coverage) {
        this.coverage = coverage;
    }

    /** The best model for each number of peaks from 0, as far as there are runs for: p peaks need 2p + 1. */
    public static List<Segmentation> upTo(Coverage coverage, int maxPeaks) {
        PeakSeg search = new PeakSeg(coverage);
        int segments = 2 * Math.min(maxPeaks, (coverage.runs() - 1) / 2) + 1;
        // costs[k] is for models whose last segment is number k, from 0.
        CostFunction[] costs =
                Stream.generate(CostFunction::new).limit(segments).toArray(CostFunction[]::new);
        costs[0] = search.firstRun();
        for (int run = 1; run < coverage.runs(); run++) {
            for (int k = Math.min(run, segments - 1); k > 0; k--) {
                search.change.setToChange(costs[k - 1], run, k % 2 == 1, 0);
                costs[k] = search.advance(costs[k], search.change, run);
            }
            search.add(costs[0], run);
        }
        List<Segmentation> models = new ArrayList<>();
        for (int k = 0; k < segments; k += 2) {
            models.add(search.model(costs[k].best()));
        }
        return models;
    }

    /** The model with the least loss plus {@code lambda} for each peak, in one pass; lambda is finite, from 0 up. */
    public static Segmentation penalised(Coverage coverage, double lambda) {
        PeakSeg search = new PeakSeg(coverage);
        CostFunction background = search.firstRun();
        CostFunction peak = new CostFunction();
        CostFunction rise = new CostFunction();
        for (int run = 1; run < coverage.runs(); run++) {
            rise.setToChange(background, run, true, lambda);
            search.change.setToChange(peak, run, false, 0);
            background = search.advance(background, search.change, run);
            peak = search.advance(peak, rise, run);
        }
        return search.model(background.best());
    }

    /** No best mean lies outside the range of the counts, and a narrow range prunes more. */
    private CostFunction firstRun() {
        int lowest = Integer.MAX_VALUE;
        int highest = 0;
        for (int run = 0; run < coverage.runs(); run++) {
            lowest = Math.min(lowest, coverage.count(run));
            highest = Math.max(highest, coverage.count(run));
        }
        CostFunction cost = new CostFunction();
        cost.start(Mean.of(Math.max(lowest, NEARLY_ZERO)), Mean.of(highest + 1.0));
        add(cost, 0);
        return cost;
    }

    /** The cost after a run that either goes on with a segment or starts one. The old cost is recycled. */
    private CostFunction advance(CostFunction goOn, CostFunction start, int run) {
        CostFunction next = spare;
        next.setToLower(goOn, start);
        add(next, run);
        spare = goOn;
        return next;
    }

    private void add(CostFunction cost, int run) {
        cost.add(coverage.edge(run + 1) - coverage.edge(run), coverage.count(run));
    }

    /** Means and loss come from the counts again, so they carry none of the search's rounding. */
    private Segmentation model(Change last) {
        Deque<Segment> segments = new ArrayDeque<>();
        double loss = 0;
        int end = coverage.runs();
        for (Change next = last; next != null; ) {
            // Segments that are tied together have the mean of their union.
            List<Change> tied = new ArrayList<>();
            do {
                tied.add(next);
                next = next.previous();
            } while (next != null && tied.get(tied.size() - 1).tied());
            int first = tied.get(tied.size() - 1).run();
            long reads = coverage.sumBeforeRun(end) - coverage.sumBeforeRun(first);
            double mean = (double) reads / (coverage.edge(end) - coverage.edge(first));
            loss += reads == 0 ? 0 : reads * (1 - StrictMath.log(mean));
            for (Change start : tied) {
                segments.addFirst(new Segment(coverage.edge(start.run()), coverage.edge(end), mean));
                end = start.run();
            }
        }
        return new Segmentation(List.copyOf(segments), loss);
    }
}
