package jointpeaks.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import jointpeaks.segment.Finder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How problems are found where no model says. */
final class FinderMixin {
    @Option(
            names = "--window",
            paramLabel = "BASES",
            split = ",",
            description = "The window sizes at which to find problems: about ten times a peak's width.")
    private List<Integer> windows = new ArrayList<>();

    @Option(
            names = "--finder",
            paramLabel = "NAME",
            description = "'summits' (default), or 'windows', the paper's way to find problems.")
    private @Nullable Finder finder;

    List<Integer> windows() {
        return Checks.windows(windows);
    }

    Finder finder() {
        return Objects.requireNonNullElse(finder, Finder.SUMMITS);
    }

    void refuseBesideModel() {
        Checks.require(
                windows.isEmpty() && finder == null, "a model or preset sets --window and --finder; leave them out");
    }
}
