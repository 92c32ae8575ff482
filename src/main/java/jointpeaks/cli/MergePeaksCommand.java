package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import jointpeaks.io.result.Output;
import jointpeaks.steps.MergePeaks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "merge-peaks",
        description = {
            "Turn the predictions of all chunks into the results.",
            "It refuses a missing or repeated chunk. Without --outdir it writes only the outputs that are named."
        })
final class MergePeaksCommand implements Action {
    @Option(
            names = "--predictions",
            required = true,
            arity = "1..*",
            paramLabel = "TSV",
            description = "From predict, for all chunks, in any order.")
    private List<Path> predictions = new ArrayList<>();

    @Option(
            names = "--outdir",
            paramLabel = "DIR",
            description = "Where to write every output that has no path of its own.")
    private @Nullable Path folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "BED",
            description = "The peaks.")
    private @Nullable Path peaks;

    @Option(
            names = "--details",
            paramLabel = "TSV",
            description = "Each peak's number of samples, control flag, gain, gap, summit, fold, p and q.")
    private @Nullable Path details;

    @Option(names = "--calls", paramLabel = "TSV", description = "Which samples have each peak.")
    private @Nullable Path calls;

    @Option(names = "--groups", paramLabel = "TSV", description = "The share of each group that has each peak.")
    private @Nullable Path groups;

    @Option(names = "--means", paramLabel = "TSV", description = "Each sample's mean coverage in each peak.")
    private @Nullable Path means;

    @Option(names = "--gains", paramLabel = "TSV", description = "Each sample's gain from each peak.")
    private @Nullable Path gains;

    @Option(names = "--counts", paramLabel = "TSV", description = "Each sample's reads in each peak.")
    private @Nullable Path counts;

    @Option(names = "--sample-peaks", paramLabel = "DIR", description = "A narrowPeak file for each sample.")
    private @Nullable Path samplePeaks;

    @Option(names = "--summary", paramLabel = "JSON", description = "What was read and called.")
    private @Nullable Path summary;

    @Mixin
    private FdrMixin fdr;

    @Override
    public void run(Console console) throws IOException {
        Map<Output, Path> outputs = folder == null ? new EnumMap<>(Output.class) : Output.in(folder);
        name(outputs, Output.PEAKS, peaks);
        name(outputs, Output.DETAILS, details);
        name(outputs, Output.CALLS, calls);
        name(outputs, Output.GROUPS, groups);
        name(outputs, Output.MEANS, means);
        name(outputs, Output.GAINS, gains);
        name(outputs, Output.COUNTS, counts);
        name(outputs, Output.SAMPLES, samplePeaks);
        name(outputs, Output.SUMMARY, summary);
        Checks.require(!outputs.isEmpty(), "give --outdir, or a path for at least one output");
        long distinct = outputs.values().stream()
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .count();
        Checks.require(distinct == outputs.size(), "two outputs have the same path; give each its own");
        MergePeaks.write(predictions, fdr.level(), outputs, console);
    }

    private static void name(Map<Output, Path> outputs, Output output, @Nullable Path path) {
        if (path != null) {
            outputs.put(output, path);
        }
    }
}
