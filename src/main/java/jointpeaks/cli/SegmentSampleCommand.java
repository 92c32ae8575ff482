package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import jointpeaks.steps.SegmentSample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "segment-sample",
        description = {
            "Fit the single-sample PeakSeg model, exactly, for each number of peaks from 0.",
            "Writes a row for each segment of each model of each region."
        })
final class SegmentSampleCommand implements Action {
    @Option(
            names = "--input",
            required = true,
            paramLabel = "FILE",
            description = "A bigWig or bedGraph. For reads, run prepare-coverage first.")
    private Path input;

    @Option(
            names = "--regions",
            required = true,
            paramLabel = "BED",
            description = "The regions, each of which is segmented by itself.")
    private Path regions;

    @Option(
            names = "--max-peaks",
            paramLabel = "N",
            description = "The most peaks in a region (default: ${DEFAULT-VALUE}).")
    private int maxPeaks = 9;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The table of segments.")
    private Path output;

    @Override
    public void run(Console console) throws IOException {
        SegmentSample.run(input, regions, maxPeaks, output, console);
    }
}
