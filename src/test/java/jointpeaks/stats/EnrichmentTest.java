package jointpeaks.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnrichmentTest {
    /** A continuous count of n − ½ stands for the whole counts from n up. */
    @ParameterizedTest
    @CsvSource({"8, 0.5, 0.3", "20, 2, 0.3", "60, 20, 0.15", "150, 30, 0.3", "3000, 1000, 0.25", "40, 3, 0.5"})
    void pValuesAreNearThoseOfThePoissonLogNormal(int count, double expected, double spread) {
        double tail = 0;
        for (double z = -10; z < 12; z += 0.002) {
            double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
            tail += 0.002 * density * poissonTail(count, expected * Math.exp(spread * z));
        }
        assertThat(new Enrichment(count - 0.5, expected, spread).minusLog10P())
                .isCloseTo(-Math.log10(tail), within(0.2));
    }

    @Property(seed = "1", tries = 500)
    void moreFragmentsOrLessBackgroundIsSurer(
            @ForAll @DoubleRange(min = -5, max = 5) double logExpected,
            @ForAll @DoubleRange(min = 0.01, max = 6) double logFold,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double spread) {
        double expected = Math.pow(10, logExpected);
        double count = expected * Math.pow(10, logFold);
        double score = new Enrichment(count, expected, spread).score();
        assertThat(score).isPositive().isFinite();
        assertThat(new Enrichment(1.05 * count, expected, spread).score()).isGreaterThan(score);
        assertThat(new Enrichment(count, expected / 1.05, spread).score()).isGreaterThan(score);
    }

    @Test
    void noExcessIsNoEvidence() {
        assertThat(new Enrichment(3, 5, 0.3).minusLog10P()).isZero();
        assertThat(new Enrichment(0, 0, 0.3).minusLog10P()).isZero();
    }

    @Test
    void replicatesAddTheirCountsButShareTheirUnevenness() {
        assertThat(Enrichment.sum(List.of(new Enrichment(9, 1, 0.5), new Enrichment(11, 3, 0.25))))
                .isEqualTo(new Enrichment(20, 4, 0.3125));
    }

    private static double poissonTail(int count, double mean) {
        double logTerm = -mean;
        double below = 0;
        double above = 0;
        for (int k = 0; k < 2 * count + 200; logTerm += Math.log(mean / ++k)) {
            below += k < count ? Math.exp(logTerm) : 0;
            above += k < count ? 0 : Math.exp(logTerm);
        }
        return mean < count ? above : 1 - below;
    }
}
