package jointpeaks.background;

import java.util.ArrayList;
import java.util.List;
import jointpeaks.Tunable;
import jointpeaks.Tuning;

/**
 * Tells the empty cells that are background from those where nothing could be seen: past a contig's end, in a gap
 * of the assembly, or outside the part of the genome that a file was cut down to.
 */
final class KnownStretches {
    /** This many empty cells part two islands of coverage. */
    private static final int SEA = 64;
    /** An island of this many cells is more than a peak or a stray fragment. */
    private static final int LONG_ISLAND = 24;

    private static final int SHORTEST_GAP = 8;
    private static final int ROUNDS = 8;

    private KnownStretches() {}

    /** The parts of some tiles in which coverage is known. One fragment adds so much to the cells. */
    static List<Stretch> of(List<Stretch> tiles, double fragmentLength, Tuning tuning) {
        List<Stretch> known = split(tiles, SHORTEST_GAP);
        // Each longer gap that is allowed lowers the rate, and so allows a longer one.
        for (int round = 0; round < ROUNDS; round++) {
            double gap = tuning.get(Tunable.GAP_FRAGMENTS) / fragmentsPerCell(known, fragmentLength);
            known = split(tiles, (int) Math.max(SHORTEST_GAP, gap));
        }
        return areMostlyShort(known) || areMostlyShort(split(tiles, SEA))
                ? tiles.stream()
                        .map(tile -> tile.part(0, TileSample.TILE_CELLS))
                        .toList()
                : known;
    }

    /** A cell counts as at most one, so that peaks weigh little. */
    private static double fragmentsPerCell(List<Stretch> stretches, double fragmentLength) {
        double cells = 0;
        double fragments = 0;
        for (Stretch stretch : stretches) {
            cells += stretch.cells().length;
            for (double total : stretch.cells()) {
                fragments += Math.min(1, total / fragmentLength);
            }
        }
        return fragments / cells;
    }

    /** So they are in a library with next to no background. One that starts a contig may be the whole contig. */
    private static boolean areMostlyShort(List<Stretch> islands) {
        long count = islands.stream()
                .filter(island -> island.cells().length < LONG_ISLAND && island.start() >= SHORTEST_GAP * Stretch.CELL)
                .count();
        return 2 * count > islands.size();
    }

    /** The parts between runs of at least so many empty cells. Each starts and ends with a cell that is not empty. */
    private static List<Stretch> split(List<Stretch> tiles, int gap) {
        List<Stretch> parts = new ArrayList<>();
        for (Stretch tile : tiles) {
            int first = -1;
            int last = -1;
            for (int cell = 0; cell < tile.cells().length; cell++) {
                if (tile.cells()[cell] > 0) {
                    if (first >= 0 && cell - last > gap) {
                        parts.add(tile.part(first, last + 1));
                        first = cell;
                    }
                    first = first < 0 ? cell : first;
                    last = cell;
                }
            }
            parts.add(tile.part(first, last + 1));
        }
        return parts;
    }
}
