package jointpeaks.io.bytes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jointpeaks.genome.Contig;

/** Numbers the contigs of a file that has no header as they appear, and notes how far each one's rows go. */
public final class ContigNumbers {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int[] extents = new int[16];
    private int last = -1;

    /** The number of the contig in a row's first field, whose next two are {@code start} and {@code end}. */
    public int number(Rows row, int start, int end) {
        if (start < 0 || end < start) {
            throw row.error(start + " to " + end + " is not a range; a start is at least 0 and at most its end");
        }
        String name = row.name(0);
        if (last < 0 || !name.equals(names.get(last))) {
            last = numbers.computeIfAbsent(name, unused -> add(row, name));
        }
        extents[last] = Math.max(extents[last], end);
        return last;
    }

    /** The contigs by number, each as long as its rows go. */
    public List<Contig> contigs() {
        List<Contig> contigs = new ArrayList<>();
        for (int number = 0; number < names.size(); number++) {
            contigs.add(new Contig(names.get(number), extents[number]));
        }
        return contigs;
    }

    private int add(Rows row, String name) {
        if (!isName(name)) {
            throw row.error(row.quoted(0) + " is not a contig name: 1 to 255 printable characters of UTF-8");
        }
        if (names.size() == extents.length) {
            extents = Arrays.copyOf(extents, 2 * extents.length);
        }
        names.add(name);
        return names.size() - 1;
    }

    /** Whether text may name a contig. The mark of a failed decoding, or a stray byte-order mark, rules it out. */
    public static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) == '\ufffd' || text.charAt(i) == '\ufeff') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= 255;
    }
}
