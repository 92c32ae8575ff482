package jointpeaks.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import jointpeaks.Cli;
import jointpeaks.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SegmentSampleTest {
    /** The reference losses are printed to four decimals. */
    private static final double ROUNDING = 0.00006;

    @TempDir
    Path folder;

    @Test
    void writesEachSegmentOfEachModel() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "c\t0\t10\t1\nc\t10\t14\t6\nc\t14\t20\t2\n");
        assertThat(segment(input, "c\t0\t20\n", 2)).hasContent("""
                        chrom\tproblem_start\tproblem_end\tpeaks\tloss\tties\tstart\tend\tstate\tmean
                        c\t0\t20\t0\t7.686180\t0\t0\t20\tbackground\t2.300000
                        c\t0\t20\t1\t-5.319993\t0\t0\t10\tbackground\t1.000000
                        c\t0\t20\t1\t-5.319993\t0\t10\t14\tpeak\t6.000000
                        c\t0\t20\t1\t-5.319993\t0\t14\t20\tbackground\t2.000000
                        """);
    }

    @Test
    void isAtOrBelowEveryLossOfTheConstrainedDynamicProgramme() throws IOException {
        List<Map<String, String>> references = SharedData.table(SharedData.path("oracles/peakseg.tsv"));
        assertThat(references).hasSize(36);
        for (Map<String, String> reference : references) {
            Path input = SharedData.path(reference.get("file"));
            String contig =
                    Files.readString(input.resolveSibling("regions.bed")).split("\t")[0];
            String region = contig + "\t" + reference.get("start") + "\t" + reference.get("end");
            List<Map<String, String>> rows =
                    SharedData.table(segment(input, region, Integer.parseInt(reference.get("peaks"))));
            Map<String, String> last = rows.get(rows.size() - 1);
            double loss = Double.parseDouble(last.get("loss"));
            double expected = Double.parseDouble(reference.get("r_cdpa_loss"));
            assertThat(last.get("peaks")).isEqualTo(reference.get("peaks"));
            assertThat(loss).as("%s", reference).isLessThanOrEqualTo(expected + ROUNDING);
            if (reference.get("peaks").equals("0")) {
                assertThat(loss).isCloseTo(expected, within(ROUNDING));
            }
        }
    }

    private Path segment(Path input, String region, int maxPeaks) throws IOException {
        Path regions = Files.writeString(folder.resolve("regions.bed"), region);
        Path output = folder.resolve("out.tsv");
        Cli.ok("segment-sample", "--input", input, "--regions", regions, "--max-peaks", maxPeaks, "-o", output);
        return output;
    }
}
