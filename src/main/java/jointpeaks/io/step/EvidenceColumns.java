package jointpeaks.io.step;

import java.util.List;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Sample;
import jointpeaks.io.table.Names;
import jointpeaks.learn.Evidence;
import jointpeaks.segment.Background;

/** The columns in which both features and predictions hold one sample's evidence for one peak. */
final class EvidenceColumns {
    static final List<String> NAMES = List.of("sample", "gain", "peak_sum", "summit", "background", "dispersion");

    private EvidenceColumns() {}

    static void write(StepWriter out, Sample sample, Evidence evidence) {
        out.text(Names.cell(sample.name())).number(evidence.gain()).whole(evidence.sum());
        out.whole(evidence.summit()).number(evidence.background().level());
        out.number(evidence.background().dispersion());
    }

    /** Reads a row that must be about the given peak and sample. */
    static Evidence read(StepReader in, Interval peak, Sample sample) {
        if (!in.interval("peak").equals(peak) || !in.text("sample").equals(Names.cell(sample.name()))) {
            throw in.error("expected the row of sample '" + sample.name() + "' for the peak " + peak);
        }
        double gain = in.number("gain");
        Background background = new Background(in.number("background"), in.number("dispersion"));
        if (gain < 0 || background.level() < 0 || background.dispersion() < 0) {
            throw in.error("the gain, background and dispersion cannot be negative");
        }
        return new Evidence(
                gain,
                in.whole("peak_sum", 0, Long.MAX_VALUE),
                (int) in.whole("summit", peak.start(), peak.end() - 1),
                background);
    }
}
