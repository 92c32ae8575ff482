package jointpeaks.steps;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jointpeaks.Log;
import jointpeaks.Tunable;
import jointpeaks.background.Calibration;
import jointpeaks.background.TypicalPeak;
import jointpeaks.learn.Model;
import jointpeaks.segment.Scale;

/** Tells the user what scale the data have, and when a model's is clearly another. */
final class ScaleNotice {
    /** A window this many times finer or coarser than the data's own does not suit them. */
    private static final double MISFIT = 3.9;

    private static final int NAMED_GROUPS = 5;

    private ScaleNotice() {}

    static void give(Model model, Calibration calibration, Log log) {
        TypicalPeak peak = Scale.typicalPeak(calibration);
        Scale own = Scale.fromData(calibration);
        String found = String.format(
                Locale.ROOT, "clear peaks are typically %,.0f bases wide and %.0f-fold", peak.width(), peak.fold());
        if (model.window() == Model.WINDOW_FROM_DATA) {
            log.notice((peak.weight() == 0 ? "No peak is clear enough to show the scale" : "The " + found)
                    + ", so the window is " + windows(own, calibration.groups().names()) + ".");
        } else if (peak.weight() >= calibration.tuning().get(Tunable.SCALE_WEIGHT)
                && model.training().trials().isEmpty()
                && (own.finest() >= MISFIT * model.window() || model.window() >= MISFIT * own.widest())) {
            log.warn(String.format(
                    Locale.ROOT,
                    "a window of %,d bases may not suit these samples, whose %s; without --preset, --model and --window the scale is taken from the data",
                    model.window(),
                    found));
        }
    }

    private static String windows(Scale scale, List<String> groups) {
        return scale.windows().stream()
                .map(window -> String.format(Locale.ROOT, "%,d bases", window)
                        + (scale.windows().size() == 1 ? "" : " for " + groupsAt(window, scale, groups)))
                .collect(Collectors.joining("; "));
    }

    private static String groupsAt(int window, Scale scale, List<String> groups) {
        List<String> names = IntStream.range(0, groups.size())
                .filter(group -> scale.groupWindows().get(group) == window)
                .mapToObj(groups::get)
                .toList();
        return names.size() > NAMED_GROUPS ? names.size() + " groups" : String.join(", ", names);
    }
}
