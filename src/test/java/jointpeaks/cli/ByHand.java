package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import jointpeaks.Cli;

/** The six steps, wired as a workflow engine would wire them, in a scratch folder. */
record ByHand(Path sheet, Path scratch, int threads) {
    /** Options for segment-region and for learn-penalty are each one text, split at spaces. */
    Path train(Path labels, int chunks, String segmentOptions, String learnOptions) throws IOException {
        List<Object> learn =
                words("learn-penalty " + learnOptions, "--labels", labels, "-o", scratch.resolve("model.json"));
        for (Path chunk : chunks("train", "--labels", labels, "--chunks", chunks)) {
            segment(chunk, words(segmentOptions), List.of());
            learn.addAll(1, List.of("--segments", segments(chunk), "--features", features(chunk)));
        }
        Cli.ok(learn.toArray());
        return scratch.resolve("model.json");
    }

    /** The predictions of each chunk, last chunk first. */
    List<Path> predict(Path model, int chunks, String segmentOptions) throws IOException {
        List<Path> predictions = new ArrayList<>();
        for (Path chunk : chunks("call", "--chunks", chunks)) {
            segment(chunk, words(segmentOptions, "--model", model), List.of("--model", model));
            predictions.add(0, Path.of(chunk + ".predictions.gz"));
            Cli.ok(
                    "predict",
                    "--model",
                    model,
                    "--segments",
                    segments(chunk),
                    "--features",
                    features(chunk),
                    "-o",
                    predictions.get(0));
        }
        return predictions;
    }

    static Object[] merge(List<Path> predictions, Path results) {
        List<Object> words = words("merge-peaks", "--outdir", results, "--predictions");
        words.addAll(predictions);
        return words.toArray();
    }

    List<Path> chunks(String name, Object... options) throws IOException {
        List<Object> words = words("chunk-genome", "--samples", sheet, "--outdir", scratch.resolve(name));
        words.addAll(List.of(options));
        Cli.ok(words.toArray());
        try (Stream<Path> files = Files.list(scratch.resolve(name))) {
            return files.filter(file -> file.toString().endsWith(".bed"))
                    .sorted()
                    .toList();
        }
    }

    void segment(Path chunk, List<Object> segmentOptions, List<Object> featureOptions) {
        List<Object> segment = words(
                "segment-region", "--samples", sheet, "--regions", chunk, "--threads", threads, "-o", segments(chunk));
        segment.addAll(segmentOptions);
        Cli.ok(segment.toArray());
        List<Object> describe = words(
                "compute-features",
                "--samples",
                sheet,
                "--segments",
                segments(chunk),
                "--threads",
                threads,
                "-o",
                features(chunk));
        describe.addAll(featureOptions);
        Cli.ok(describe.toArray());
    }

    static Path segments(Path chunk) {
        return Path.of(chunk + ".segments.tsv");
    }

    static Path features(Path chunk) {
        return Path.of(chunk + ".features.tsv");
    }

    /** The words of a text, and then further arguments as they are. */
    static List<Object> words(String text, Object... more) {
        List<Object> words = new ArrayList<>(
                text.isBlank() ? List.of() : List.of(text.strip().split(" +")));
        words.addAll(List.of(more));
        return words;
    }
}
