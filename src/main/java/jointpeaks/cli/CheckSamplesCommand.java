package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jointpeaks.genome.Sample;
import jointpeaks.io.SampleFile;
import jointpeaks.io.table.LabelFile;
import jointpeaks.io.table.SampleSheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check-samples",
        description = {
            "Check a sample sheet and its labels, and write the sheet in a plain form.",
            "The samples' files must exist, but are not opened, so the labels' contigs are not checked."
        })
final class CheckSamplesCommand implements Action {
    @Option(
            names = "--samples",
            required = true,
            paramLabel = "SHEET",
            description = "A sample sheet, a DiffBind sheet or a PeakSegPipeline project folder.")
    private Path sheet;

    @Option(names = "--labels", paramLabel = "FILE", description = "Labels to check against it. May be repeated.")
    private List<Path> labels = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the columns sample, group, role, path and index, with absolute paths.")
    private Path output;

    @Override
    public void run(Console console) throws IOException {
        List<SampleFile> files = SampleSheet.read(sheet, console);
        List<Sample> samples = files.stream().map(SampleFile::sample).toList();
        int labelCount = LabelFile.read(labels, samples, (region, file) -> region, console)
                .size();
        SampleSheet.write(output, files);
        console.notice("Samples: " + samples.size()
                + "; controls: " + samples.stream().filter(Sample::control).count()
                + "; groups: " + samples.stream().map(Sample::group).distinct().count()
                + (labels.isEmpty() ? "" : "; labels, counted per sample: " + labelCount));
    }
}
