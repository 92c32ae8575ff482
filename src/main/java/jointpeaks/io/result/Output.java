package jointpeaks.io.result;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jointpeaks.genome.Sample;
import jointpeaks.io.table.Names;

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

    public Path pathIn(Path folder) {
        return folder.resolve(fileName);
    }

    /** Each sample's file in a folder such as {@link #SAMPLES}. */
    public static List<Path> narrowPeaks(Path folder, List<Sample> samples) {
        return Names.fileNames(samples.stream().map(Sample::name).toList()).stream()
                .map(name -> folder.resolve(name + ".narrowPeak"))
                .toList();
    }

    /** Every output, in one folder. */
    public static Map<Output, Path> in(Path folder) {
        Map<Output, Path> paths = new EnumMap<>(Output.class);
        for (Output output : values()) {
            paths.put(output, output.pathIn(folder));
        }
        return paths;
    }
}
