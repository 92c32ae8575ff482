package jointpeaks.steps;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import jointpeaks.InputException;
import jointpeaks.Log;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Sample;
import jointpeaks.io.AtomicOutput;
import jointpeaks.io.SampleFile;
import jointpeaks.io.table.BedFile;
import jointpeaks.io.track.Cohort;
import jointpeaks.segment.PeakSeg;
import jointpeaks.segment.Segmentation;
import jointpeaks.segment.Segmentation.Segment;

/** The PeakSeg models of one track, region by region, as a table. */
public final class SegmentSample {
    /** The table of a region grows as the square of this. */
    private static final int MAX_PEAKS = 1000;

    private SegmentSample() {}

    public static void run(Path input, Path regionFile, int maxPeaks, Path output, Log log) throws IOException {
        if (maxPeaks < 0 || maxPeaks > MAX_PEAKS) {
            throw new InputException("--max-peaks must be from 0 to " + MAX_PEAKS);
        }
        List<Interval> given = BedFile.read(regionFile);
        if (given.isEmpty()) {
            throw new InputException(regionFile, "lists no region; each line needs a contig, a start and an end");
        }
        Sample sample = new Sample(input.toString(), input.toString(), false);
        try (Cohort cohort = Cohort.open(List.of(new SampleFile(sample, input, null)), log)) {
            List<Interval> regions = given.stream()
                    .map(region -> cohort.resolve(region, regionFile))
                    .distinct()
                    .sorted()
                    .toList();
            Cohort.Reader reader = cohort.reader();
            AtomicOutput.write(output, out -> {
                out.write("chrom\tproblem_start\tproblem_end\tpeaks\tloss\tties\tstart\tend\tstate\tmean\n");
                for (Interval region : regions) {
                    for (Segmentation model : PeakSeg.upTo(reader.read(0, region), maxPeaks)) {
                        write(out, region, model);
                    }
                }
            });
        }
    }

    private static void write(Writer out, Interval region, Segmentation model) throws IOException {
        String prefix = String.format(
                Locale.ROOT,
                "%s\t%d\t%d\t%d\t%.6f\t%d",
                region.contig(),
                region.start(),
                region.end(),
                model.peaks(),
                model.loss(),
                model.ties());
        for (int i = 0; i < model.segments().size(); i++) {
            Segment segment = model.segments().get(i);
            String state = i % 2 == 1 ? "peak" : "background";
            out.write(String.format(
                    Locale.ROOT,
                    "%s\t%d\t%d\t%s\t%.6f\n",
                    prefix,
                    segment.start(),
                    segment.end(),
                    state,
                    segment.mean()));
        }
    }
}
