package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import jointpeaks.Log;
import jointpeaks.io.SampleFile;
import jointpeaks.io.table.SampleSheet;
import jointpeaks.io.track.Cohort;
import picocli.CommandLine.Option;

final class SamplesMixin {
    @Option(
            names = "--samples",
            required = true,
            paramLabel = "SHEET",
            description = "A table with the columns sample and path, and perhaps group, role and control.")
    private Path sheet;

    Path sheet() {
        return sheet;
    }

    List<SampleFile> files(Log log) throws IOException {
        return SampleSheet.read(sheet, log);
    }

    Cohort cohort(Log log) throws IOException {
        return Cohort.open(SampleSheet.readForStep(sheet, log), log);
    }
}
