package jointpeaks.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import jointpeaks.Cli;
import jointpeaks.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the default method to its limits on real labels, in the folds that the data come with. */
class AccuracyTest {
    /** The percentage that the R package PeakSegOptimal gets wrong in the same folds. */
    private static final Map<String, Double> PEAK_SEG = Map.of(
            "H3K36me3_AM_immune", 6.5,
            "H3K36me3_TDH_other", 7.7,
            "H3K4me3_PGP_immune", 22.9,
            "H3K4me3_TDH_immune", 20.1,
            "H3K4me3_TDH_other", 10.5,
            "H3K4me3_XJ_immune", 20.9);

    @TempDir
    Path folder;

    @Test
    void beatsPeakSegOnTheMcGillBenchmark() throws IOException {
        double total = 0;
        for (Map.Entry<String, Double> rival : PEAK_SEG.entrySet()) {
            double percent = crossValidate("mcgill/" + rival.getKey(), "percent_wrong");
            assertThat(percent).as(rival.getKey()).isLessThanOrEqualTo(rival.getValue() + 1);
            total += percent;
        }
        assertThat(total / PEAK_SEG.size()).isLessThanOrEqualTo(5.0);
    }

    @Test
    void getsFewLabelsWrongInTheSmallSets() throws IOException {
        assertThat(crossValidate("broad", "errors")).isLessThanOrEqualTo(10);
        assertThat(crossValidate("sharp", "errors")).isLessThanOrEqualTo(3);
    }

    /** The control has one read in a thousand bases, so that two at a peak are several times its background. */
    @Test
    void strayReadsOfAShallowControlAreNoPeak() throws IOException {
        Path reads = SharedData.path("formats/reads").toAbsolutePath();
        Path sheet = Files.writeString(
                folder.resolve("samples.tsv"),
                "sample\tpath\nchip\t" + reads.resolve("macs_CTCF_SE_ChIP_chr22_50k.bed.gz") + "\ncontrol\t"
                        + reads.resolve("macs_CTCF_SE_CTRL_chr22_50k.bed.gz") + "\n");
        Cli.ok("run", "--samples", sheet, "--preset=sharp", "--outdir", folder);
        assertThat(Files.readAllLines(folder.resolve("samples/chip.narrowPeak")))
                .hasSizeGreaterThan(650);
        List<Map<String, String>> calls = SharedData.table(folder.resolve("calls.tsv"));
        List<Map<String, String>> counts = SharedData.table(folder.resolve("counts.tsv"));
        // Called alone, this input does have peaks of its own, of some tens of reads at open promoters.
        assertThat(IntStream.range(0, calls.size())
                        .filter(peak -> "1".equals(calls.get(peak).get("control")))
                        .map(peak -> Integer.parseInt(counts.get(peak).get("control"))))
                .allMatch(count -> count > 2);
    }

    private double crossValidate(String name, String column) throws IOException {
        Path set = SharedData.path(name);
        Map<String, List<Map<String, String>>> folds = new TreeMap<>();
        for (Map<String, String> row : SharedData.table(set.resolve("labels.tsv"))) {
            folds.computeIfAbsent(row.getOrDefault("fold", ""), fold -> new ArrayList<>())
                    .add(row);
        }
        Path errors = folder.resolve("errors.tsv");
        List<Object> words = new ArrayList<>(List.of("evaluate", "--design=files", "-o", errors));
        words.addAll(List.of("--samples", set.resolve("samples.tsv"), "--regions", set.resolve("regions.bed")));
        for (var fold : folds.entrySet()) {
            words.add("--labels=" + LabelTables.write(folder.resolve(fold.getKey() + ".tsv"), fold.getValue()));
        }
        Cli.ok(words.toArray());
        return Double.parseDouble(SharedData.table(errors).get(0).getOrDefault(column, ""));
    }
}
