package jointpeaks.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.CoverageSource;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;

/**
 * One problem for each prominent summit of the pooled coverage; the summit is the anchor.
 *
 * <p>A summit stands well above the background, and a deep valley parts it from all higher ground nearby.
 * So two humps with a shallow dip are one peak, as a person would label them, and a weak peak beside a strong
 * one has a problem of its own. Lengths are in bins.
 */
final class SummitFinder {
    /** A summit's least height over the background. */
    private static final double MIN_HEIGHT = 2;
    /** A valley falls below this share of the summit, or below the background. */
    private static final double VALLEY_SHARE = 0.3;
    /** The core is where coverage is mostly above this share of the way from background to summit. */
    private static final double CORE_SHARE = 0.25;
    /** The least log likelihood ratio of a core in some group, corrected for dispersion. Noise seldom has it. */
    private static final double MIN_EVIDENCE = 30;

    /** How far from its summit higher ground matters, and a core may extend. */
    private static final int REACH = 256;

    private static final int FLANK = 64;
    /** Summits further apart cannot cut each other's problems. */
    private static final int NEAR = 2 * (REACH + FLANK);

    private static final int NONE = -1;

    private final Grid grid;
    private final Groups groups;
    private final Coverage[] coverage;
    private final int firstBin;
    private final Profile profile;
    private final double[] heights;

    private record Summit(int bin, double level) {}

    private SummitFinder(Grid grid, Groups groups, Coverage[] coverage, int firstBin, int endBin) {
        this.grid = grid;
        this.groups = groups;
        this.coverage = coverage;
        this.firstBin = firstBin;
        profile = new Profile(grid, firstBin, endBin, coverage);
        heights = profile.smoothed;
    }

    /** How many bases a problem can reach from its summit's start. */
    static long reach(Grid grid) {
        return (REACH + FLANK + 1L) * grid.binWidth();
    }

    static List<Site> sites(CoverageSource source, Groups groups, Grid grid, Interval tile) {
        int from = grid.binFrom(tile.start());
        int to = grid.binFrom(tile.end());
        if (from == to || grid.bins() < Grid.CELL_BINS) {
            return List.of();
        }
        int context = NEAR + Grid.BLOCK_BINS + Grid.SURROUNDING_BINS;
        int firstBin = Math.max(0, from - context) / Grid.BLOCK_BINS * Grid.BLOCK_BINS;
        int endBin = (int) Math.min(grid.bins(), (long) to + context);
        Coverage[] coverage = source.covering(
                grid.region().clip(grid.binStart(firstBin), (long) grid.binStart(endBin) + grid.binWidth()));
        return new SummitFinder(grid, groups, coverage, firstBin, endBin).sites(from - firstBin, to - firstBin);
    }

    private List<Site> sites(int from, int to) {
        List<Summit> summits = summits(Math.max(0, from - NEAR), Math.min(heights.length, to + NEAR));
        List<Site> sites = new ArrayList<>();
        int left = NONE;
        for (int i = 0; i < summits.size(); i++) {
            Summit summit = summits.get(i);
            int right = i + 1 < summits.size() ? valley(summit.bin, summits.get(i + 1).bin) : NONE;
            if (summit.bin >= from && summit.bin < to) {
                Site bare = site(summit, left, right);
                Site site = bare.withBackgrounds(profile.backgrounds(bare));
                if (standsOut(site)) {
                    sites.add(site);
                }
            }
            left = right;
        }
        return sites;
    }

    private List<Summit> summits(int from, int to) {
        List<Summit> summits = new ArrayList<>();
        double level = 0;
        for (int bin = from; bin < to; bin++) {
            if (bin == from || bin % Grid.BLOCK_BINS == 0) {
                level = profile.level(bin);
            }
            if (heights[bin] > MIN_HEIGHT * level && isSummit(bin, Math.max(level, VALLEY_SHARE * heights[bin]))) {
                summits.add(new Summit(bin, level));
            }
        }
        return summits;
    }

    /** Of equal heights the leftmost is the summit. */
    private boolean isSummit(int bin, double floor) {
        double height = heights[bin];
        if (bin + 1 < heights.length && heights[bin + 1] > height) {
            return false; // spares the long walk down from each bin of a rising slope
        }
        for (int i = bin - 1; i >= Math.max(0, bin - REACH) && heights[i] >= floor; i--) {
            if (heights[i] >= height) {
                return false;
            }
        }
        for (int i = bin + 1; i <= Math.min(heights.length - 1, bin + REACH) && heights[i] >= floor; i++) {
            if (heights[i] > height) {
                return false;
            }
        }
        return true;
    }

    /** The first of the lowest bins between two summits, if they are near enough to need one. */
    private int valley(int summit, int next) {
        if (next - summit > NEAR) {
            return NONE;
        }
        int lowest = summit + 1;
        for (int bin = lowest + 1; bin < next; bin++) {
            lowest = heights[bin] < heights[lowest] ? bin : lowest;
        }
        return lowest;
    }

    private Site site(Summit summit, int leftValley, int rightValley) {
        int bin = summit.bin;
        double threshold = summit.level + CORE_SHARE * (heights[bin] - summit.level);
        int first = extend(bin, Math.max(leftValley, bin - REACH - 1), -1, threshold);
        int last = extend(
                bin, Math.min(rightValley == NONE ? heights.length : rightValley, bin + REACH + 1), 1, threshold);
        long flank = (long) FLANK * grid.binWidth();
        long from = start(first) - flank;
        long to = start(last + 1) + flank;
        from = leftValley == NONE ? from : Math.max(from, start(leftValley) + grid.binWidth() / 2);
        to = rightValley == NONE ? to : Math.min(to, start(rightValley) + grid.binWidth() / 2);
        Interval region = grid.region();
        return new Site(region, grid.window(), region.clip(from, to), region.clip(start(first), start(last + 1)));
    }

    /** The bin short of {@code stop} up to which the excess over the threshold sums to the most. */
    private int extend(int summit, int stop, int step, double threshold) {
        int edge = summit;
        double best = 0;
        double sum = 0;
        for (int bin = summit + step; bin != stop; bin += step) {
            sum += profile.pooled[bin] - threshold;
            if (sum > best) {
                best = sum;
                edge = bin;
            }
        }
        return edge;
    }

    private boolean standsOut(Site site) {
        Interval core = Objects.requireNonNull(site.core());
        double[] evidence = new double[groups.names().size()];
        for (int s = 0; s < coverage.length; s++) {
            evidence[groups.of(s)] +=
                    site.measured().get(s).logRatio(coverage[s].sum(core.start(), core.end()), core.length());
            if (evidence[groups.of(s)] >= MIN_EVIDENCE) {
                return true;
            }
        }
        return false;
    }

    private int start(int bin) {
        return grid.binStart(firstBin + bin);
    }
}
