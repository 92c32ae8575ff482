package jointpeaks.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import jointpeaks.SharedData;
import jointpeaks.genome.Interval;
import jointpeaks.learn.LabelErrors.Verdict;
import org.junit.jupiter.api.Test;

class LabelErrorsTest {
    @Test
    void agreesWithPeakError() throws IOException {
        List<Map<String, String>> cases = SharedData.table(SharedData.path("oracles/label-errors.tsv"));
        assertThat(cases).hasSize(600);
        for (Map<String, String> row : cases) {
            List<Interval> peaks = Arrays.stream(row.get("peaks").split(","))
                    .filter(peak -> !peak.equals("."))
                    .map(peak -> interval(peak.split("-")))
                    .toList();
            Annotation annotation = Arrays.stream(Annotation.values())
                    .filter(each -> each.toString().equals(row.get("annotation")))
                    .findFirst()
                    .orElseThrow();
            Verdict verdict =
                    new LabelErrors(peaks).judge(new Label(interval(row.get("start"), row.get("end")), annotation, 0));
            assertThat(List.of(verdict == Verdict.FALSE_POSITIVE, verdict == Verdict.FALSE_NEGATIVE))
                    .as("%s", row)
                    .containsExactly(
                            row.get("false_positive").equals("1"),
                            row.get("false_negative").equals("1"));
        }
    }

    @Test
    void findsAWidePeakBehindNarrowOnesAndIgnoresOtherContigs() {
        LabelErrors errors = new LabelErrors(
                List.of(new Interval("c", 0, 1000), new Interval("c", 10, 20), new Interval("d", 2000, 3000)));
        assertThat(errors.judge(new Label(new Interval("c", 900, 950), Annotation.NO_PEAKS, 0)))
                .isEqualTo(Verdict.FALSE_POSITIVE);
        assertThat(errors.judge(new Label(new Interval("c", 2000, 3000), Annotation.PEAKS, 0)))
                .isEqualTo(Verdict.FALSE_NEGATIVE);
    }

    private static Interval interval(String... ends) {
        return new Interval("c", Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
    }
}
