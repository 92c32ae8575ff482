package jointpeaks.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jointpeaks.genome.Interval;

/** BED3 and any wider format that starts as it does, such as narrowPeak and broadPeak. */
public final class BedFile {
    private BedFile() {}

    /** The intervals in file order, which may overlap, or be none. */
    public static List<Interval> read(Path file) throws IOException {
        List<Interval> intervals = new ArrayList<>();
        Map<String, String> contigs = new HashMap<>(); // one copy of each name
        ContigRows.read(file, List.of("chrom", "start", "end"), (line, cells) -> {
            String contig = contigs.computeIfAbsent(cells.get(0), name -> name);
            intervals.add(Positions.interval(line, contig, cells.get(1), cells.get(2)));
        });
        return intervals;
    }
}
