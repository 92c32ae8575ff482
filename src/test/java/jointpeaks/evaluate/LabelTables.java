package jointpeaks.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes some rows of a table as a label file. */
final class LabelTables {
    private static final List<String> COLUMNS = List.of("chrom", "start", "end", "annotation", "sample");

    private LabelTables() {}

    static Path write(Path file, List<Map<String, String>> rows) throws IOException {
        List<String> lines = new ArrayList<>(List.of(String.join("\t", COLUMNS)));
        rows.forEach(row -> lines.add(COLUMNS.stream().map(row::get).collect(Collectors.joining("\t"))));
        return Files.write(file, lines);
    }
}
