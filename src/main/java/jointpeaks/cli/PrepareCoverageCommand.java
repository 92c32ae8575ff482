package jointpeaks.cli;

import java.io.IOException;
import java.nio.file.Path;
import jointpeaks.io.track.Converter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "prepare-coverage",
        description = {
            "Turn one sample's reads or track into a bigWig of counts.",
            "Reads may be in any order and need no index, and a CRAM needs no reference."
                    + " A normalised track is turned back into counts."
        })
final class PrepareCoverageCommand implements Action {
    @Option(
            names = "--input",
            required = true,
            paramLabel = "FILE",
            description = "BAM, CRAM, SAM, BED or tagAlign reads, BEDPE, bedGraph or bigWig, gzipped or not."
                    + " The format is told by content.")
    private Path input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the bigWig.")
    private Path output;

    @Mixin
    private ReadOptionsMixin reads;

    @Override
    public void run(Console console) throws IOException {
        Converter.convert(input, output, reads.options(), console);
    }
}
