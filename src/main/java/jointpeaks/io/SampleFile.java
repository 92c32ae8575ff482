package jointpeaks.io;

import java.nio.file.Path;
import jointpeaks.genome.Sample;
import org.jspecify.annotations.Nullable;

/** A row of the sample sheet, with its paths resolved. */
public record SampleFile(Sample sample, Path path, @Nullable Path index) {}
