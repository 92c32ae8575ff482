package jointpeaks.segment;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import jointpeaks.SharedData;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;

/** One of the real problems, as rows in memory: for each sample, start, end and count, over and over. */
record RealWindow(Path folder, Interval region, List<int[]> rows) {
    static List<RealWindow> all(Path parent) throws IOException {
        List<RealWindow> windows = new ArrayList<>();
        try (Stream<Path> folders = Files.list(parent)) {
            for (Path folder : folders.sorted().toList()) {
                String[] bed =
                        Files.readString(folder.resolve("regions.bed")).strip().split("\t");
                List<int[]> rows = new ArrayList<>();
                for (Map<String, String> sample : SharedData.table(folder.resolve("samples.tsv"))) {
                    rows.add(readRows(folder.resolve(sample.get("path"))));
                }
                windows.add(new RealWindow(
                        folder, new Interval(bed[0], Integer.parseInt(bed[1]), Integer.parseInt(bed[2])), rows));
            }
        }
        return windows;
    }

    private static int[] readRows(Path file) throws IOException {
        try (BufferedReader in = new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), StandardCharsets.UTF_8))) {
            return in.lines()
                    .flatMap(line -> Stream.of(line.split("\t")).skip(1))
                    .mapToInt(field -> (int) Double.parseDouble(field))
                    .toArray();
        }
    }

    Problem problem() {
        Coverage[] coverage = new Coverage[rows.size()];
        for (int s = 0; s < coverage.length; s++) {
            int[] row = rows.get(s);
            Coverage.Builder builder = new Coverage.Builder(region.start(), region.end(), row.length / 3);
            for (int i = 0; i < row.length; i += 3) {
                builder.add(row[i], row[i + 1], row[i + 2]);
            }
            coverage[s] = builder.build();
        }
        return new Problem(region, coverage);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
