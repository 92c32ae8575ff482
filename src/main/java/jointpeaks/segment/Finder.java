package jointpeaks.segment;

import java.util.List;
import java.util.Locale;
import jointpeaks.genome.CoverageSource;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;

/**
 * The ways to cut a region into problems that do not overlap. Each problem has an anchor, a position that
 * depends only on the coverage nearby, so tiles that share out a region share out its problems.
 */
public enum Finder {
    /** One problem around each prominent summit of the pooled coverage. */
    SUMMITS,
    /** The paper's: one problem around each cluster of the peaks of overlapping windows. */
    WINDOWS;

    public static final int MIN_WINDOW = 16;
    public static final int MAX_WINDOW = 10_000_000;

    /** The problems of the grid's region whose anchors lie in the tile, in order. */
    public List<Site> sites(CoverageSource source, Groups groups, Grid grid, Interval tile) {
        return switch (this) {
            case SUMMITS -> SummitFinder.sites(source, groups, grid, tile);
            case WINDOWS -> new WindowFinder(source, grid.region(), grid.window()).sites(tile);
        };
    }

    /** How far a problem reaches from its anchor. The paper's can reach further, but only if windows are too small. */
    public long reach(Grid grid) {
        return this == SUMMITS ? SummitFinder.reach(grid) : 4L * grid.window();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
