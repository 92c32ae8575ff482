package jointpeaks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import jointpeaks.Cli;
import jointpeaks.SharedData;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with each format version still opens. The files are of a simulated cohort. */
class StoredFilesTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = "1")
    void everyStoredFileServesItsNextStep(String version) throws IOException {
        Path stored = Path.of("src/test/resources/stored", version);
        for (String command : List.of(
                "segment-region --samples <samples.tsv --regions <train.bed -o >train.segments.tsv",
                "segment-region --samples <samples.tsv --regions <chunks.bed --model <model.json -o >segments.tsv",
                "compute-features --samples <samples.tsv --segments <segments.tsv --model <model.json -o >features.tsv",
                "learn-penalty --labels <labels.txt --segments <train.segments.tsv --features <train.features.tsv -o >model.json",
                "predict --model <model.json --segments <segments.tsv --features <features.tsv -o >predictions.tsv",
                "merge-peaks --predictions >predictions.tsv --calls >predicted.tsv",
                "merge-peaks --predictions <predictions.tsv --calls >merged.tsv",
                "run --samples <samples.tsv --model <model.json --outdir >run")) {
            Cli.ok(Arrays.stream(command.split(" "))
                    .map(word -> word.replace("<", stored + "/").replace(">", out + "/"))
                    .toArray());
        }
        assertThat(SharedData.table(stored.resolve("calls.tsv"))).hasSizeGreaterThan(3);
        for (String calls : List.of("predicted.tsv", "merged.tsv", "run/calls.tsv")) {
            assertThat(out.resolve(calls)).hasSameTextualContentAs(stored.resolve("calls.tsv"));
        }
    }
}
