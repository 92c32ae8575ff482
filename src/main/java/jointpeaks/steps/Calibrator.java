package jointpeaks.steps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jointpeaks.Tuning;
import jointpeaks.Workers;
import jointpeaks.background.Baseline;
import jointpeaks.background.BaselineEstimator;
import jointpeaks.background.Calibration;
import jointpeaks.background.Controls;
import jointpeaks.io.track.Cohort;

/** Measures every sample genome-wide, once. The answer depends on no region, so each chunk finds the same. */
public final class Calibrator {
    private final Cohort cohort;
    private final int threads;
    private final Map<Tuning, List<Baseline>> measured = new ConcurrentHashMap<>();

    public Calibrator(Cohort cohort, int threads) {
        this.cohort = cohort;
        this.threads = threads;
    }

    public Calibration calibration(Controls controls, Tuning tuning) {
        return new Calibration(cohort.samples(), measured.computeIfAbsent(tuning, this::measure), controls, tuning);
    }

    private List<Baseline> measure(Tuning tuning) {
        Supplier<Workers.Work<Integer, Baseline>> newWork = () -> {
            Cohort.Reader reader = cohort.reader();
            return sample -> BaselineEstimator.measure(
                    cohort.contigs(),
                    tile -> reader.read(sample, tile),
                    cohort.info(sample).fragmentLength(),
                    tuning);
        };
        List<Baseline> baselines = new ArrayList<>();
        try {
            Workers.mapWithState(
                    IntStream.range(0, cohort.samples().size()).boxed().toList(), threads, newWork, baselines::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(baselines);
    }
}
