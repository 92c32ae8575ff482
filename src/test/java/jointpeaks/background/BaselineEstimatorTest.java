package jointpeaks.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import jointpeaks.Fragments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineEstimatorTest {
    private static final int MB = 1_000_000;

    @ParameterizedTest
    @CsvSource({"0.03, 20, 40", "1, 4, 10", "20, 2, 5", "400, 1, 5"})
    void theRateIsThatBetweenThePeaksAtAnyDepth(double perKb, int megabases, double percent) {
        Baseline baseline = new Fragments(megabases * MB, 1)
                .background(perKb)
                .peaks(20_000, 1000, 50 + 10 * perKb)
                .baseline();
        assertThat(perKb(baseline)).isCloseTo(perKb, withinPercentage(percent));
        assertThat(baseline.clumping()).isCloseTo(1, within(0.15));
    }

    @Test
    void domainsMayFillMostOfTheGenome() {
        Baseline baseline = new Fragments(6 * MB, 2)
                .background(5)
                .peaks(500_000, 300_000, 12)
                .baseline();
        assertThat(perKb(baseline)).isCloseTo(5, withinPercentage(10));
        assertThat(baseline.peaks().width()).isGreaterThan(50_000);
    }

    @Test
    void anEmptyBackgroundIsNotTakenFromThePeaks() {
        assertThat(perKb(new Fragments(10 * MB, 3).peaks(100_000, 300, 300).baseline()))
                .isBetween(1e-6, 0.02);
    }

    @Test
    void whatAFileWasCutDownFromIsNoBackground() {
        assertThat(perKb(new Fragments(50 * MB, 4).peaks(3 * MB, 15_000, 20).baseline()))
                .isCloseTo(20, withinPercentage(6));
    }

    @Test
    void duplicatesInATrackAreMeasured() {
        // A geometric number of copies with mean m has a mean square of 2m² − m.
        Baseline baseline =
                new Fragments(8 * MB, 5).background(0.6).amplified(2).baseline();
        assertThat(baseline.copies()).isCloseTo(3, within(0.3));
        assertThat(baseline.peaks().weight()).isLessThan(10);
    }

    @ParameterizedTest
    @CsvSource({"0", "0.2", "0.35"})
    void theSpreadIsMeasured(double spread) {
        Fragments sample = new Fragments(4 * MB, 6);
        Random random = new Random(7);
        for (int at = 0; at < 4 * MB; at += 2000) {
            sample.add(at, at + 2000, 15 * Math.exp(spread * random.nextGaussian()));
        }
        assertThat(sample.baseline().spread()).isBetween(0.7 * spread, spread + 0.05);
    }

    @ParameterizedTest
    @CsvSource({"200, 30", "2500, 12", "40000, 4"})
    void theTypicalPeakIsMeasured(int width, double fold) {
        TypicalPeak peak = new Fragments(8 * MB, 8)
                .background(8)
                .peaks(200_000, width, 8 * (fold - 1))
                .baseline()
                .peaks();
        assertThat(peak.width()).isBetween(0.6 * width, 1.2 * width + 400);
        assertThat(peak.fold()).isBetween(0.45 * fold, 1.25 * fold);
    }

    @Test
    void aSampleWithNoCoverageHasNoRate() {
        assertThat(new Fragments(MB, 9).baseline()).isEqualTo(Baseline.unknown(Fragments.LENGTH));
    }

    private static double perKb(Baseline baseline) {
        return 1000 * baseline.rate() / Fragments.LENGTH;
    }
}
