package jointpeaks.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import jointpeaks.Tunable;
import jointpeaks.Tuning;
import jointpeaks.background.TileSample.Tile;

/**
 * Tells the empty cells that are background from those where nothing could be seen: past a contig's end, in a gap
 * of the assembly, or outside the part of the genome that a file was cut down to.
 */
final class Stretches {
    /** This many empty cells part two islands of coverage. */
    private static final int SEA = 64;
    /** An island of this many cells is more than a peak or a stray fragment. */
    private static final int LONG_ISLAND = 24;

    private static final int SHORTEST_GAP = 8;
    private static final int ROUNDS = 8;

    private Stretches() {}

    /** The runs of cells in which coverage is known. One fragment adds so much to the cells. */
    static List<double[]> known(List<Tile> tiles, double fragmentLength, Tuning tuning) {
        if (isBare(tiles)) {
            return tiles.stream()
                    .map(tile -> Arrays.copyOf(tile.cells(), TileSample.TILE_CELLS))
                    .toList();
        }
        List<double[]> stretches = List.of();
        int gap = SHORTEST_GAP;
        for (int round = 0; round < ROUNDS; round++) {
            stretches = new ArrayList<>();
            double cells = 0;
            double fragments = 0;
            for (Tile tile : tiles) {
                for (double[] stretch : split(tile.cells(), gap)) {
                    stretches.add(stretch);
                    cells += stretch.length;
                    for (double total : stretch) {
                        fragments += Math.min(1, total / fragmentLength);
                    }
                }
            }
            int longer = (int) Math.min(TileSample.TILE_CELLS, tuning.get(Tunable.GAP_FRAGMENTS) * cells / fragments);
            if (longer <= gap) {
                break;
            }
            gap = longer;
        }
        return stretches;
    }

    /** Whether most islands are short, as in a library with next to no background. A contig's first may be cut. */
    private static boolean isBare(List<Tile> tiles) {
        int lead = 0;
        for (Tile tile : tiles) {
            List<double[]> islands = split(tile.cells(), SEA);
            for (double[] island : islands) {
                boolean wholeContig = tile.startsContig() && tile.cells().length - island.length < SHORTEST_GAP;
                lead += island.length >= LONG_ISLAND || wholeContig ? -1 : 1;
            }
        }
        return lead > 0;
    }

    /** The parts between runs of at least so many empty cells. Each starts and ends with a cell that is not empty. */
    private static List<double[]> split(double[] cells, int gap) {
        List<double[]> parts = new ArrayList<>();
        int first = -1;
        int last = -1;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] > 0) {
                if (first >= 0 && cell - last > gap) {
                    parts.add(Arrays.copyOfRange(cells, first, last + 1));
                    first = cell;
                }
                first = first < 0 ? cell : first;
                last = cell;
            }
        }
        parts.add(Arrays.copyOfRange(cells, first, last + 1));
        return parts;
    }
}
