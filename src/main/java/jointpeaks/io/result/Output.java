package jointpeaks.io.result;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/** The files of the results, with their names in a results folder. */
public enum Output {
    PEAKS("peaks.bed"),
    DETAILS("peaks.tsv"),
    CALLS("calls.tsv"),
    GROUPS("groups.tsv"),
    MEANS("means.tsv"),
    GAINS("gains.tsv"),
    COUNTS("counts.tsv"),
    /** A folder, with a narrowPeak file for each sample. */
    SAMPLES("samples"),
    /** Written last, so the results are whole where it exists. */
    SUMMARY("summary.json");

    private final String fileName;

    Output(String fileName) {
        this.fileName = fileName;
    }

    /** Every output, in one folder. */
    public static Map<Output, Path> in(Path folder) {
        Map<Output, Path> paths = new EnumMap<>(Output.class);
        for (Output output : values()) {
            paths.put(output, folder.resolve(output.fileName));
        }
        return paths;
    }
}
