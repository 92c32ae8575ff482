package jointpeaks.segment;

import java.util.Arrays;
import java.util.List;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Where a problem is.
 *
 * @param region the stretch of known coverage that the problem lies in
 * @param window the size at which it was found, or 0 for a problem that the user gave
 * @param core where the finder expects the peak, whose ends must then be near the core's; null for anywhere
 * @param measured the samples' backgrounds, where the finder has measured them anyway; else empty
 */
public record Site(
        Interval region,
        int window,
        Interval problem,
        @Nullable Interval core,
        List<Background> measured) {
    public Site(Interval region, int window, Interval problem, @Nullable Interval core) {
        this(region, window, problem, core, List.of());
    }

    /** Each sample's background. The coverage must span the {@link #surroundings}. */
    public List<Background> backgrounds(Coverage[] coverage) {
        return measured.isEmpty()
                ? Arrays.stream(coverage).map(each -> Background.of(this, each)).toList()
                : measured;
    }

    Site withBackgrounds(List<Background> backgrounds) {
        return new Site(region, window, problem, core, backgrounds);
    }

    /** The bins in which the problem's surroundings are measured. */
    public Grid grid() {
        return new Grid(region, window > 0 ? window : problem.length());
    }

    /** The position whose surroundings are the problem's. */
    int centre() {
        Interval middle = core != null ? core : problem;
        return (middle.start() + middle.end()) >>> 1;
    }

    /** All the bases that the problem and its background depend on. */
    public Interval surroundings() {
        Grid grid = grid();
        int block = grid.blockAt(centre());
        return region.clip(
                Math.min(problem.start(), grid.cellStart(grid.firstCell(block))),
                Math.max(problem.end(), grid.cellStart(grid.endCell(block))));
    }
}
