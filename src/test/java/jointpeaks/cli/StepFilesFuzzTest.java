package jointpeaks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jointpeaks.Cli;
import jointpeaks.Damage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A step that is given a damaged step file or model succeeds or refuses it; nothing else may happen. */
@Tag("fuzz")
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StepFilesFuzzTest {
    private static final int TRIALS = Integer.getInteger("fuzz.trials", 300);

    @TempDir
    static Path folder;

    @BeforeAll
    static void runTheSteps() {
        for (String command : List.of(
                "simulate --outdir @ --genome-size 60k --peaks-per-mb 150 --sample-count 3",
                "chunk-genome --samples @/samples.tsv --labels @/labels.txt --window 8000 -o @/chunks",
                "segment-region --samples @/samples.tsv --regions @/chunks -o @/train",
                "compute-features --samples @/samples.tsv --segments @/train -o @/train.features",
                "learn-penalty --labels @/labels.txt --segments @/train --features @/train.features -o @/model",
                "chunk-genome --samples @/samples.tsv -o @/genome",
                "segment-region --samples @/samples.tsv --regions @/genome --window 8000 -o @/segments.gz",
                "compute-features --samples @/samples.tsv --segments @/segments.gz -o @/features",
                "predict --model @/model --segments @/segments.gz --features @/features -o @/predictions")) {
            Cli.ok(words(command));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "chunks, segment-region --samples @/samples.tsv --regions @/damaged --threads 1",
        "train, compute-features --samples @/samples.tsv --segments @/damaged --threads 1",
        "train, learn-penalty --labels @/labels.txt --segments @/damaged --features @/train.features",
        "train.features, learn-penalty --labels @/labels.txt --segments @/train --features @/damaged",
        "model, predict --model @/damaged --segments @/segments.gz --features @/features",
        "segments.gz, predict --model @/model --segments @/damaged --features @/features",
        "features, predict --model @/model --segments @/segments.gz --features @/damaged",
        "predictions, merge-peaks --predictions @/damaged"
    })
    void damaged(String name, String command) throws IOException {
        Random random = new Random(1);
        byte[] whole = Files.readAllBytes(folder.resolve(name));
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Files.deleteIfExists(folder.resolve("damaged"));
            Files.deleteIfExists(folder.resolve("out"));
            Files.write(folder.resolve("damaged"), trial == 0 ? whole : Damage.once(whole, random));
            Cli result = Cli.run(words(command + " -o @/out"));
            assertThat(result.exitCode()).as(result.err()).isIn(0, trial == 0 ? 0 : 2);
            assertThat(Files.exists(folder.resolve("out"))).isEqualTo(result.exitCode() == 0);
            refused += result.exitCode() == 2 ? 1 : 0;
        }
        assertThat(refused).isGreaterThan(TRIALS / 4);
    }

    private static Object[] words(String command) {
        return Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toArray();
    }
}
