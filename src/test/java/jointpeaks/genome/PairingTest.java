package jointpeaks.genome;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PairingTest {
    @Test
    void aCohortMayHaveNoControls() {
        assertThat(new Pairing(List.of(new Sample("a", "a", false))).controlsOf(0))
                .isEmpty();
    }

    @Test
    void aSampleWinsOverAGroupAndTheUnpairedHaveAll() {
        Pairing pairing = new Pairing(List.of(
                new Sample("in", "in", true),
                new Sample("in2", "in", true),
                new Sample("g1", "IgG", true),
                new Sample("g2", "IgG", true),
                new Sample("a", "x", false, "in"),
                new Sample("b", "x", false, "IgG"),
                new Sample("c", "IgG", false)));
        assertThat(pairing.controlsOf(0)).isEmpty();
        assertThat(IntStream.range(4, 7).mapToObj(pairing::controlsOf))
                .containsExactly(List.of(0), List.of(2, 3), List.of(0, 1, 2, 3));
    }
}
