package jointpeaks.cli;

import java.nio.file.Path;
import jointpeaks.steps.ChunkGenome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class ScopeMixin {
    @Option(
            names = "--regions",
            paramLabel = "BED",
            description = "Call only here. Coverage elsewhere counts as unknown. Default: all that the samples have.")
    private @Nullable Path regions;

    @Option(names = "--exclude", paramLabel = "BED", description = "Regions to leave out, such as a blacklist.")
    private @Nullable Path exclude;

    ChunkGenome.Scope scope(@Nullable Path chromSizes) {
        Checks.require(regions == null || chromSizes == null, "give --regions or --chrom-sizes, not both");
        return new ChunkGenome.Scope(regions, chromSizes, exclude);
    }
}
