package jointpeaks.cli;

import jointpeaks.io.reads.ReadOptions;
import picocli.CommandLine.Option;

/** How reads become coverage, for every command that takes reads. */
final class ReadOptionsMixin {
    @Option(
            names = "--min-mapq",
            paramLabel = "N",
            description = "Drop reads of lower mapping quality. A pair goes by its first mate. Default: 30.")
    private int minMapq = ReadOptions.DEFAULT.minMapq();

    @Option(
            names = "--drop-duplicates",
            paramLabel = "WHICH",
            description = "'marked': those that are flagged, as by Picard or samtools markdup;"
                    + " 'auto' (default): those, and copies of a read or pair beyond what the local depth makes"
                    + " likely; 'all': those, and every copy but one; or 'none'.")
    private ReadOptions.Duplicates duplicates = ReadOptions.DEFAULT.duplicates();

    @Option(
            names = "--fragment-length",
            paramLabel = "BASES",
            description = "Extend single reads to this length. Pairs keep their own."
                    + " Default: estimated for each file by strand cross-correlation.")
    private int fragmentLength = ReadOptions.DEFAULT.fragmentLength();

    @Option(
            names = "--atac",
            description = "Count Tn5 cut sites: each read's 5' end, moved by +4 or -5, covers a window of"
                    + " --fragment-length bases (here 150 by default) around it.")
    private boolean atac;

    ReadOptions options() {
        return new ReadOptions(minMapq, duplicates, fragmentLength, atac);
    }
}
