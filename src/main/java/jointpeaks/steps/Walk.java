package jointpeaks.steps;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import jointpeaks.Log;
import jointpeaks.Workers;
import jointpeaks.genome.CoverageSource;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Piece;
import jointpeaks.io.track.Cohort;
import jointpeaks.segment.Finder;
import jointpeaks.segment.Grid;
import jointpeaks.segment.Site;
import org.jspecify.annotations.Nullable;

/**
 * Visits every problem of some pieces, on several threads, and hands on the results in the pieces' order.
 *
 * @param windows the sizes at which to find problems, where a piece names none; with no size at all, the
 *     piece itself is the problem
 */
public record Walk(Cohort cohort, Finder finder, List<Integer> windows, int threads) {
    /** A thread's task is at most this long, in windows. Each reads a few windows past its ends. */
    private static final int TASK_WINDOWS = 1024;

    private static final int MIN_TASK_WINDOWS = 64;

    /** A tile, which is what a thread holds in memory, spans about this many bases, summed over the samples. */
    private static final long TILE_BASES = 16_000_000;

    private static final int MIN_TILE_WINDOWS = 4;
    private static final int MAX_TILE_WINDOWS = 64;

    /** What to do at a problem, on any thread. Null stands for nothing to hand on. */
    @FunctionalInterface
    public interface Visit<T> {
        @Nullable
        T at(Site site, CoverageSource source);
    }

    private record Task(Piece piece, int window) {}

    private record Done<T>(Task task, List<T> results) {}

    public <T> void visit(List<Piece> pieces, String activity, Log log, Visit<T> visit, Workers.Sink<T> sink)
            throws IOException {
        List<Task> tasks = tasks(pieces);
        long total =
                tasks.stream().mapToLong(task -> task.piece.interval().length()).sum();
        long[] done = {0};
        Supplier<Workers.Work<Task, Done<T>>> newWork = () -> {
            Sweep sweep = new Sweep(cohort);
            return task -> new Done<>(task, work(task, sweep, visit));
        };
        Workers.mapWithState(tasks, threads, newWork, finished -> {
            for (T result : finished.results) {
                sink.accept(result);
            }
            done[0] += finished.task.piece.interval().length();
            log.progress(activity, done[0], total);
        });
    }

    private List<Task> tasks(List<Piece> pieces) {
        long share =
                pieces.stream().mapToLong(piece -> piece.interval().length()).sum() / threads + 1;
        List<Task> tasks = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece.isForTraining() || windows.isEmpty()) {
                tasks.add(new Task(piece, piece.window()));
                continue;
            }
            for (int window : windows) {
                long length =
                        Math.min((long) TASK_WINDOWS * window, Math.max((long) MIN_TASK_WINDOWS * window, share / 8));
                for (Interval part : cut(piece.interval(), length)) {
                    tasks.add(new Task(piece.withInterval(part), window));
                }
            }
        }
        return tasks;
    }

    private <T> List<T> work(Task task, Sweep sweep, Visit<T> visit) {
        Interval interval = task.piece.interval();
        Interval region = task.piece.region();
        List<T> results = new ArrayList<>();
        Consumer<Site> visitor = site -> {
            T result = visit.at(site, sweep);
            if (result != null) {
                results.add(result);
            }
        };
        if (task.window == 0) {
            visitor.accept(new Site(region, 0, interval, null));
            return results;
        }
        Grid grid = new Grid(region, task.window);
        Groups groups = new Groups(cohort.samples());
        boolean training = task.piece.isForTraining();
        Interval anchors = training ? region.around(interval, finder.reach(grid)) : interval;
        for (Interval tile : cut(anchors, tileLength(task.window))) {
            finder.sites(sweep, groups, grid, tile).stream()
                    .filter(site -> !training || site.problem().overlaps(interval))
                    .forEach(visitor);
        }
        return results;
    }

    private long tileLength(int window) {
        long fitting = TILE_BASES / cohort.samples().size() / window;
        return Math.max(MIN_TILE_WINDOWS, Math.min(MAX_TILE_WINDOWS, fitting)) * window;
    }

    /** Into equal parts of at most the given length. */
    private static List<Interval> cut(Interval interval, long length) {
        long count = (interval.length() + length - 1) / length;
        List<Interval> parts = new ArrayList<>();
        for (long part = 0; part < count; part++) {
            parts.add(interval.clip(
                    interval.start() + part * interval.length() / count,
                    interval.start() + (part + 1) * interval.length() / count));
        }
        return parts;
    }
}
