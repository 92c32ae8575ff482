package jointpeaks.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jointpeaks.InputException;
import jointpeaks.genome.Contig;

/** A list of contigs and their lengths: UCSC's {@code chrom.sizes}, or a FASTA index. */
public final class ChromSizes {
    private ChromSizes() {}

    /** The contigs in file order: at least one, and each once. */
    public static List<Contig> read(Path file) throws IOException {
        Map<String, Contig> contigs = new LinkedHashMap<>();
        ContigRows.read(file, List.of("chrom", "length"), (line, cells) -> {
            Contig contig = new Contig(cells.get(0), Positions.parse(line, "length", cells.get(1)));
            // A FASTA index has numbers in all of its five or six columns; a BED file has a name in the fourth.
            boolean index = cells.size() > 4 && cells.get(3).matches("\\d+");
            if (!index && cells.size() > 2 && cells.get(2).matches("\\d+")) {
                throw line.error("looks like BED, where a contig's name and length are expected; use a .fai file");
            } else if (contig.name().isEmpty() || contig.length() == 0) {
                throw line.error("a contig needs a name and a length above 0");
            }
            Contig earlier = contigs.putIfAbsent(contig.name(), contig);
            if (earlier != null && !earlier.equals(contig)) {
                throw line.error(Line.show(contig.name()) + " was listed before with the length " + earlier.length()
                        + "; keep one of the two");
            }
        });
        if (contigs.isEmpty()) {
            throw new InputException(file, "lists no contig; each line needs a name and a length");
        }
        return List.copyOf(contigs.values());
    }
}
