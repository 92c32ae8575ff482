package jointpeaks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jointpeaks.io.Json;

/** Small inputs whose answers are known, and the data that a report holds. */
public final class Made {
    /** Peak i lies at {@code SPACING * (i + 1)}. */
    public static final int SPACING = 20_000;

    public static final int WIDTH = 1000;

    private Made() {}

    /** A bedGraph of the contig c, with a flat background and a height for each peak. */
    public static Path track(Path file, int background, int peaks, IntUnaryOperator height) throws IOException {
        StringBuilder rows = new StringBuilder();
        int at = 0;
        for (int peak = 0; peak < peaks; peak++) {
            int start = SPACING * (peak + 1);
            rows.append("c\t" + at + "\t" + start + "\t" + background + "\n");
            at = start + WIDTH;
            rows.append("c\t" + start + "\t" + at + "\t" + height.applyAsInt(peak) + "\n");
        }
        return Files.writeString(file, rows + "c\t" + at + "\t" + (at + SPACING) + "\t" + background + "\n");
    }

    /** A sheet of the samples s0, s1 and so on, in the given groups, over a background of 2. */
    public static Path cohort(Path folder, int peaks, IntBinaryOperator heightBySampleAndPeak, String... groups)
            throws IOException {
        StringBuilder sheet = new StringBuilder("sample\tgroup\tpath\n");
        for (int s : IntStream.range(0, groups.length).toArray()) {
            track(folder.resolve(s + ".bg"), 2, peaks, peak -> heightBySampleAndPeak.applyAsInt(s, peak));
            sheet.append("s" + s + "\t" + groups[s] + "\t" + s + ".bg\n");
        }
        return Files.writeString(folder.resolve("samples.tsv"), sheet);
    }

    static Json data(Path report) throws IOException {
        String html = Files.readString(report);
        String opening = "type=\"application/json\">";
        int start = html.indexOf(opening) + opening.length();
        return Json.parse(html.substring(start, html.indexOf("</script>", start)), "the report");
    }
}
