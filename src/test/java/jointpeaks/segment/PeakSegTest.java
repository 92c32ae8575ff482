package jointpeaks.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import jointpeaks.segment.Segmentation.Segment;
import org.junit.jupiter.api.Test;

class PeakSegTest {
    private static final int[] TOP_COUNTS = {2, 4, 30, 5_000_000};

    @Test
    void flatCoverageHasOneModel() {
        assertThat(PeakSeg.upTo(Coverage.ofBases(7, 0, 0, 0), 2))
                .containsExactly(new Segmentation(List.of(new Segment(7, 10, 0)), 0));
        assertThat(PeakSeg.penalised(Coverage.ofBases(7, 3, 3), 0).peaks()).isZero();
    }

    @Test
    void findsPlainPeaks() {
        Segmentation model = PeakSeg.penalised(Coverage.ofBases(10, 0, 1, 9, 8, 0, 0, 20, 1), 3);
        assertThat(model.ties()).isZero();
        assertThat(model.calls("c")).containsExactly(new Interval("c", 12, 14), new Interval("c", 16, 17));
    }

    @Test
    void aShoulderIsATieAndJoinsItsPeak() {
        Segmentation model =
                PeakSeg.upTo(Coverage.ofBases(0, 1, 10, 11, 90, 1), 2).get(2);
        assertThat(model.segments()).extracting(Segment::mean).containsExactly(1.0, 10.5, 10.5, 90.0, 1.0);
        assertThat(model.ties()).isOne();
        assertThat(model.calls("c")).containsExactly(new Interval("c", 1, 4));
    }

    @Test
    void aSlopeIsNoCall() {
        assertThat(PeakSeg.upTo(Coverage.ofBases(0, 9, 8, 1), 1).get(1).calls("c"))
                .isEmpty();
        assertThat(PeakSeg.upTo(Coverage.ofBases(0, 1, 8, 9), 1).get(1).calls("c"))
                .isEmpty();
    }

    @Test
    void matchesBruteForce() {
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            Coverage coverage = randomCoverage(random, 1 + random.nextInt(11));
            List<Segmentation> models = PeakSeg.upTo(coverage, 5);
            assertThat(models).hasSize((coverage.runs() + 1) / 2);
            for (int peaks = 0; peaks < models.size(); peaks++) {
                Segmentation model = models.get(peaks);
                assertThat(model.peaks()).isEqualTo(peaks);
                assertSound(coverage, model);
                assertThat(model.loss())
                        .as("trial %d, %d peaks", trial, peaks)
                        .isCloseTo(bruteForce(coverage, 0, 2 * peaks + 1, new ArrayList<>()), within(slack(coverage)));
            }
        }
    }

    @Test
    void thePenalisedModelIsTheBestOfAllSizes() {
        Random random = new Random(2);
        for (int trial = 0; trial < 400; trial++) {
            Coverage coverage = randomCoverage(random, 1 + random.nextInt(80));
            List<Segmentation> models = PeakSeg.upTo(coverage, Integer.MAX_VALUE);
            double range = models.get(0).loss() - models.get(models.size() / 2).loss();
            for (double share : new double[] {0, 0.001, 0.02, 0.1, 0.4, 2}) {
                double lambda = Math.abs(share * range);
                Segmentation model = PeakSeg.penalised(coverage, lambda);
                assertSound(coverage, model);
                double best = models.stream()
                        .mapToDouble(other -> other.loss() + lambda * other.peaks())
                        .min()
                        .orElseThrow();
                assertThat(model.loss() + lambda * model.peaks()).isCloseTo(best, within(slack(coverage)));
            }
        }
    }

    private static Coverage randomCoverage(Random random, int runs) {
        int top = TOP_COUNTS[random.nextInt(TOP_COUNTS.length)];
        int longest = random.nextBoolean() ? 1 : 1000;
        int[] lengths = random.ints(runs, 1, longest + 1).toArray();
        int position = 100;
        Coverage.Builder builder =
                new Coverage.Builder(position, position + Arrays.stream(lengths).sum(), runs);
        for (int length : lengths) {
            builder.add(position, position + length, random.nextInt(5) == 0 ? 0 : random.nextInt(top + 1));
            position += length;
        }
        return builder.build();
    }

    private static double slack(Coverage coverage) {
        return 1e-9 + 1e-12 * coverage.sum(coverage.start(), coverage.end());
    }

    /** The segments tile the coverage, obey the order, and have the stated loss. */
    private static void assertSound(Coverage coverage, Segmentation model) {
        int position = coverage.start();
        for (Segment segment : model.segments()) {
            assertThat(segment.start()).isEqualTo(position).isLessThan(segment.end());
            position = segment.end();
        }
        assertThat(position).isEqualTo(coverage.end());
        assertThat(loss(coverage, model.segments())).isCloseTo(model.loss(), within(slack(coverage)));
    }

    /** Tries every way to cut the runs from {@code first} on into blocks of tied segments. */
    private static double bruteForce(Coverage coverage, int first, int segmentsLeft, List<Segment> chosen) {
        if (first == coverage.runs() || segmentsLeft == 0) {
            return first == coverage.runs() && segmentsLeft == 0 ? loss(coverage, chosen) : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (int end = first + 1; end <= coverage.runs(); end++) {
            int to = coverage.edge(end);
            double mean = (double) coverage.sum(coverage.edge(first), to) / (to - coverage.edge(first));
            for (int tied = 1; tied <= Math.min(segmentsLeft, end - first); tied++) {
                List<Segment> longer = new ArrayList<>(chosen);
                for (int i = 0; i < tied; i++) {
                    longer.add(new Segment(
                            coverage.edge(first + i), i == tied - 1 ? to : coverage.edge(first + i + 1), mean));
                }
                best = Math.min(best, bruteForce(coverage, end, segmentsLeft - tied, longer));
            }
        }
        return best;
    }

    /** Infinite for segments that are out of order. */
    private static double loss(Coverage coverage, List<Segment> segments) {
        double loss = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            double rise = i == 0 ? 0 : segment.mean() - segments.get(i - 1).mean();
            if (i % 2 == 1 ? rise < 0 : rise > 0) {
                return Double.POSITIVE_INFINITY;
            }
            long reads = coverage.sum(segment.start(), segment.end());
            loss += segment.mean() * (segment.end() - segment.start());
            loss -= reads == 0 ? 0 : reads * Math.log(segment.mean());
        }
        return loss;
    }
}
