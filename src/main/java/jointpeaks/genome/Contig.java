package jointpeaks.genome;

import java.util.ArrayList;
import java.util.List;

/** A chromosome or scaffold. Its name is opaque text, and never becomes a file name. */
public record Contig(String name, int length) {
    public Interval whole() {
        return new Interval(name, 0, length);
    }

    /** A name itself, and then its forms in the styles of UCSC and Ensembl: 1 and chr1, chrM and MT. */
    public static List<String> spellings(String name) {
        List<String> spellings = new ArrayList<>(List.of(name));
        String bare = name.regionMatches(true, 0, "chr", 0, 3) ? name.substring(3) : name;
        for (String stem : bare.equals("M") || bare.equals("MT") ? List.of("M", "MT") : List.of(bare)) {
            for (String prefix : List.of("", "chr", "Chr", "CHR")) {
                spellings.add(prefix.concat(stem));
            }
        }
        return spellings;
    }
}
