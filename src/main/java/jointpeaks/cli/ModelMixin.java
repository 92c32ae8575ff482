package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import jointpeaks.io.step.ModelFile;
import jointpeaks.io.step.ModelFile.Preset;
import jointpeaks.learn.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class ModelMixin {
    @Option(names = "--model", paramLabel = "JSON", description = "A model from run or learn-penalty.")
    private @Nullable Path file;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "A built-in model: 'sharp' (like H3K4me3) or 'broad' (like H3K36me3).")
    private @Nullable Preset preset;

    boolean isFile() {
        return file != null;
    }

    /** Null if neither option is given. */
    @Nullable
    Model read() throws IOException {
        Checks.require(file == null || preset == null, "give --model or --preset, not both");
        if (file != null) {
            return ModelFile.read(file);
        }
        return preset == null ? null : preset.model();
    }
}
