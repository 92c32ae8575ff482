package jointpeaks.segment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import jointpeaks.genome.Interval;
import jointpeaks.segment.Problem.Cut;
import jointpeaks.segment.Problem.Lengths;

/**
 * The heuristic of Hocking and Bourque: try every peak on a coarse grid, then refine the best ones on
 * ever finer grids. It may miss the best peak, or every peak for some number of samples.
 *
 * @param factor how many times finer each grid is than the last
 */
public record JointZoom(int factor) implements Solver {
    /** The first grid has up to four times as many cuts as the factor, and every pair is tried. */
    public static final int MAX_FACTOR = 1000;

    private static final int MIN_BINS = 4;

    public JointZoom {
        if (factor < 2 || factor > MAX_FACTOR) {
            throw new IllegalArgumentException("zoom factor " + factor);
        }
    }

    @Override
    public List<JointModel> allModels(Problem problem) {
        int binSize = firstBinSize(problem.length());
        Leaders leaders = searchGrid(problem, binSize);
        Map<Integer, Cut> cuts = new HashMap<>();
        List<JointModel> models = new ArrayList<>();
        for (int p = 1; p <= problem.samples() && leaders.found(p - 1); p++) {
            JointModel model = problem.model(leaders.start(p - 1), leaders.end(p - 1), p, Double.NaN);
            for (int step = binSize / factor; step > 0; step /= factor) {
                model = refine(problem, model, step, cuts);
            }
            models.add(model);
        }
        return models;
    }

    @Override
    public Optional<JointModel> selectedModel(Problem problem, double penalty) {
        return PenaltyPath.select(allModels(problem), penalty);
    }

    /** The largest power of the factor that leaves four whole bins, or 1. */
    int firstBinSize(int length) {
        int size = 1;
        while (length / ((long) size * factor) >= MIN_BINS) {
            size *= factor;
        }
        return size;
    }

    private static Leaders searchGrid(Problem problem, int binSize) {
        int bins = (problem.length() - 1) / binSize + 1;
        long padding = ((long) bins * binSize - problem.length()) / 2;
        Cut[] grid = new Cut[bins - 1];
        Arrays.setAll(grid, i -> problem.cut((int) ((i + 1L) * binSize - padding)));
        Leaders leaders = new Leaders(problem, new Objective.LargestGains(problem.samples()));
        for (int start = 0; start < grid.length; start++) {
            for (int end = start + 1; end < grid.length; end++) {
                leaders.offer(grid[start], grid[end]);
            }
        }
        return leaders;
    }

    /** The best peak for the model's samples within one old bin of its own. */
    private JointModel refine(Problem problem, JointModel model, int step, Map<Integer, Cut> cuts) {
        Interval region = problem.region();
        List<Cut> starts = around(problem, model.peak().start() - region.start(), step, cuts);
        List<Cut> ends = around(problem, model.peak().end() - region.start(), -step, cuts);
        JointModel best = model;
        for (Cut start : starts) {
            for (Cut end : ends) {
                if (start.position() >= end.position()) {
                    continue;
                }
                Lengths lengths = problem.lengths(start.position(), end.position());
                double gain = 0;
                for (int s : model.samples()) {
                    gain += problem.gain(s, lengths, start.sums()[s], end.sums()[s]);
                }
                if (gain > best.gain()) {
                    Interval peak = region.clip(region.start() + start.position(), region.start() + end.position());
                    best = new JointModel(peak, model.samples(), gain, Double.NaN);
                }
            }
        }
        return best;
    }

    /** Cuts from one old bin outside the peak inwards. Models mostly ask for the same ones. */
    private List<Cut> around(Problem problem, int centre, int inwards, Map<Integer, Cut> cuts) {
        List<Cut> near = new ArrayList<>(2 * factor);
        for (int k = -factor; k < factor; k++) {
            long position = centre + (long) k * inwards;
            if (position > 0 && position < problem.length()) {
                near.add(cuts.computeIfAbsent((int) position, problem::cut));
            }
        }
        return near;
    }
}
