package jointpeaks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares folders of results. */
public final class Folders {
    private static final List<String> RUN_ONLY =
            List.of("coverage", "report.html", "jointpeaks_mqc.json", "igv_session.xml");

    private Folders() {}

    /** Each file's text by its relative path, but for what only run writes: prepared coverage and the report. */
    public static Map<String, String> results(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                if (RUN_ONLY.stream().noneMatch(folder.relativize(path)::startsWith)) {
                    files.put(folder.relativize(path).toString(), Files.readString(path));
                }
            }
        }
        return files;
    }
}
