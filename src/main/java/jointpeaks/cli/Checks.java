package jointpeaks.cli;

import java.util.List;
import java.util.TreeSet;
import jointpeaks.InputException;
import jointpeaks.segment.Finder;
import org.jspecify.annotations.Nullable;

/** Checks of options that picocli has no words for. */
final class Checks {
    private Checks() {}

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new InputException(message);
        }
    }

    static int within(String option, int value, int least, int most) {
        require(value >= least && value <= most, option + " must be from " + least + " to " + most);
        return value;
    }

    static @Nullable Integer chunks(@Nullable Integer chunks) {
        return chunks == null ? null : within("--chunks", chunks, 1, 100_000);
    }

    /** Ascending, without repeats. */
    static List<Integer> windows(List<Integer> windows) {
        windows.forEach(window -> within("--window", window, Finder.MIN_WINDOW, Finder.MAX_WINDOW));
        return List.copyOf(new TreeSet<>(windows));
    }
}
