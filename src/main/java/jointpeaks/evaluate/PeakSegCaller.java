package jointpeaks.evaluate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import jointpeaks.Workers;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Intervals;
import jointpeaks.io.track.Cohort;
import jointpeaks.learn.Label;
import jointpeaks.learn.LabelErrors;
import jointpeaks.learn.LabelErrors.Verdict;
import jointpeaks.learn.WindowSizes;
import jointpeaks.segment.PeakSeg;
import jointpeaks.segment.Segmentation;
import jointpeaks.steps.Study;

/**
 * The baseline: PeakSeg on each sample alone. Its penalty is a power of two, either the same for all samples or
 * in proportion to their depths, whichever gets the fewest training labels wrong.
 */
public final class PeakSegCaller implements Caller {
    private static final double LEAST_PENALTY = 32;
    private static final int PENALTIES = 18;

    /** A search of every base at every penalty takes minutes. These bins are about 1/80 of a label. */
    private static final int BINS_PER_WINDOW = 500;

    /** How each label fares at each penalty. */
    private final Map<Label, List<Verdict>> verdicts = new HashMap<>();
    /** Each sample's total count near the labels. */
    private final List<Long> depths = new ArrayList<>();

    /** For each sample, the index of its penalty. */
    private record Rule(int[] penalties) {}

    /** One sample's total count, and its peaks at each penalty. */
    private record Path(long depth, List<LabelErrors> judges) {}

    /** Segments each sample around the labels, at every penalty. */
    public PeakSegCaller(Study study, List<Trial> trials) throws IOException {
        List<Label> labels = Trial.labels(trials);
        int window = (int) WindowSizes.natural(labels);
        int binWidth = window / BINS_PER_WINDOW;
        List<Interval> stretches = stretches(study.regions(), labels, window);
        Cohort cohort = study.cohort();
        List<Integer> samples =
                IntStream.range(0, cohort.samples().size()).boxed().toList();
        List<Path> paths = new ArrayList<>();
        Workers.map(samples, study.threads(), sample -> path(cohort.reader(), sample, stretches, binWidth), path -> {
            paths.add(path);
            depths.add(path.depth);
            study.log().progress("Segmenting each sample alone", paths.size(), samples.size());
        });
        for (Label label : labels) {
            List<LabelErrors> judges = paths.get(label.sample()).judges;
            verdicts.put(label, judges.stream().map(judge -> judge.judge(label)).toList());
        }
    }

    @Override
    public String name() {
        return "PeakSeg";
    }

    @Override
    public Function<Label, Verdict> train(List<Label> labels) {
        Rule best = IntStream.range(0, 2 * PENALTIES)
                .mapToObj(i -> rule(PENALTIES - 1 - i % PENALTIES, i >= PENALTIES))
                .min(Comparator.comparingLong(rule -> labels.stream()
                        .filter(label -> verdict(rule, label) != Verdict.CORRECT)
                        .count()))
                .orElseThrow();
        return label -> verdict(best, label);
    }

    private Rule rule(int penalty, boolean byDepth) {
        double mean = depths.stream().mapToLong(Long::longValue).average().orElseThrow();
        return new Rule(depths.stream()
                .mapToLong(depth ->
                        byDepth ? Math.round(StrictMath.log((depth + 1.0) / (mean + 1)) / StrictMath.log(2)) : 0)
                .mapToInt(doublings -> (int) Math.max(0, Math.min(PENALTIES - 1, penalty + doublings)))
                .toArray());
    }

    private Verdict verdict(Rule rule, Label label) {
        return Objects.requireNonNull(verdicts.get(label)).get(rule.penalties[label.sample()]);
    }

    /** The labelled parts of the regions, with a margin of background on each side. */
    private static List<Interval> stretches(List<Interval> regions, List<Label> labels, int margin) {
        List<Interval> stretches = new ArrayList<>();
        for (Interval labelled :
                Intervals.merge(labels.stream().map(Label::region).toList(), 0)) {
            Intervals.overlapping(regions, labelled).forEach(region -> stretches.add(region.around(labelled, margin)));
        }
        return Intervals.merge(stretches, 0);
    }

    private static Path path(Cohort.Reader reader, int sample, List<Interval> stretches, int binWidth) {
        List<List<Interval>> peaks = new ArrayList<>();
        IntStream.range(0, PENALTIES).forEach(i -> peaks.add(new ArrayList<>()));
        long depth = 0;
        for (Interval stretch : stretches) {
            double[] sums = new double[stretch.length() / binWidth];
            if (sums.length == 0) {
                continue;
            }
            reader.read(sample, stretch).binSums(stretch.start(), binWidth, sums);
            Coverage coverage = Coverage.ofBases(
                    0, Arrays.stream(sums).mapToInt(sum -> (int) sum).toArray());
            depth += coverage.sum(0, sums.length);
            for (int i = 0; i < PENALTIES; i++) {
                Segmentation model = PeakSeg.penalised(coverage, Math.scalb(LEAST_PENALTY, i));
                if (model.peaks() == 0) {
                    break; // a higher penalty has none either
                }
                for (Interval bins : model.calls(stretch.contig())) {
                    long origin = stretch.start();
                    peaks.get(i)
                            .add(stretch.clip(
                                    origin + (long) bins.start() * binWidth, origin + (long) bins.end() * binWidth));
                }
            }
        }
        return new Path(depth, peaks.stream().map(LabelErrors::new).toList());
    }
}
