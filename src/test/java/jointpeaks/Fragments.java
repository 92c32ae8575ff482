package jointpeaks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import jointpeaks.background.Baseline;
import jointpeaks.background.BaselineEstimator;
import jointpeaks.genome.Contig;
import jointpeaks.genome.Coverage;

/** One made-up sample on the contig c, whose fragments fall at random where a test puts them. */
public final class Fragments {
    public static final int LENGTH = 200;

    private final int contigLength;
    private final Random random;
    private final List<Integer> starts = new ArrayList<>();

    public Fragments(int contigLength, long seed) {
        this.contigLength = contigLength;
        // Neighbouring seeds would start alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public Fragments background(double perKb) {
        return add(0, contigLength, perKb);
    }

    /** Adds fragments whose centres lie in a range. */
    public Fragments add(int from, int to, double perKb) {
        for (double at = from + gap(perKb); at < to; at += gap(perKb)) {
            starts.add(Math.max(0, Math.min(contigLength - LENGTH, (int) at - LENGTH / 2)));
        }
        return this;
    }

    /** Adds a peak at each multiple of a spacing but 0. */
    public Fragments peaks(int spacing, int width, double perKb) {
        for (int at = spacing; at + width < contigLength; at += spacing) {
            add(at, at + width, perKb);
        }
        return this;
    }

    /** Gives each fragment a geometric number of copies, with the given mean. */
    public Fragments amplified(double copies) {
        for (int start : List.copyOf(starts)) {
            while (random.nextDouble() > 1 / copies) {
                starts.add(start);
            }
        }
        return this;
    }

    public Coverage coverage() {
        TreeMap<Integer, Integer> changes = new TreeMap<>();
        for (int start : starts) {
            changes.merge(start, 1, Integer::sum);
            changes.merge(start + LENGTH, -1, Integer::sum);
        }
        Coverage.Builder builder = new Coverage.Builder(0, contigLength, changes.size());
        int count = 0;
        for (var change : changes.entrySet()) {
            builder.add(builder.position(), change.getKey(), count);
            count += change.getValue();
        }
        return builder.build();
    }

    public Baseline baseline() {
        Coverage whole = coverage();
        return BaselineEstimator.measure(
                List.of(new Contig("c", contigLength)),
                tile -> {
                    Coverage.Builder part = new Coverage.Builder(tile.start(), tile.end(), 0);
                    for (int run = whole.runAt(tile.start()); run <= whole.runAt(tile.end() - 1); run++) {
                        part.add(whole.edge(run), whole.edge(run + 1), whole.count(run));
                    }
                    return part.build();
                },
                LENGTH,
                place -> 1,
                Tuning.STANDARD);
    }

    /** As a bedGraph, on each of some contigs. */
    public Path write(Path file, String... contigs) throws IOException {
        Coverage coverage = coverage();
        StringBuilder rows = new StringBuilder();
        for (String contig : contigs) {
            for (int run = 0; run < coverage.runs(); run++) {
                rows.append(contig + "\t" + coverage.edge(run) + "\t" + coverage.edge(run + 1) + "\t"
                        + coverage.count(run) + "\n");
            }
        }
        return Files.writeString(file, rows);
    }

    private double gap(double perKb) {
        return -StrictMath.log(1 - random.nextDouble()) * 1000 / perKb;
    }
}
