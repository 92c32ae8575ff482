package jointpeaks.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import jointpeaks.InputException;
import jointpeaks.Log;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Intervals;
import jointpeaks.genome.Sample;
import jointpeaks.io.table.BedFile;
import jointpeaks.io.table.Names;
import jointpeaks.learn.Label;
import jointpeaks.learn.LabelErrors;
import jointpeaks.learn.LabelErrors.Verdict;

/** Peaks that some caller has written already, and which so learn nothing. */
public final class PeakFiles implements Caller {
    /** What may follow a sample's name. MACS adds {@code _peaks}. */
    private static final List<String> ENDINGS =
            List.of(".narrowPeak", ".broadPeak", ".bed", "_peaks.narrowPeak", "_peaks.broadPeak");

    private final Map<Integer, LabelErrors> judges = new HashMap<>();

    /** From a results folder, a folder with a file for each labelled sample, or one file for all samples. */
    public PeakFiles(Path source, List<Sample> samples, List<Label> labels, Log log) throws IOException {
        List<Interval> labelled =
                Intervals.merge(labels.stream().map(Label::region).toList(), 0);
        List<String> names = samples.stream().map(Sample::name).toList();
        List<String> stems = Names.fileNames(names);
        LabelErrors shared = null;
        if (!Files.isDirectory(source)) {
            shared = read(source, labelled, log);
            log.notice(source + " is one file, so every sample is taken to have all its peaks.");
        }
        Path folder = Files.isDirectory(source.resolve("samples")) ? source.resolve("samples") : source;
        for (int s : labels.stream().mapToInt(Label::sample).distinct().sorted().toArray()) {
            judges.put(s, shared != null ? shared : read(find(folder, names.get(s), stems.get(s)), labelled, log));
        }
    }

    @Override
    public String name() {
        return "peaks";
    }

    @Override
    public Function<Label, Verdict> train(List<Label> labels) {
        return label -> Objects.requireNonNull(judges.get(label.sample())).judge(label);
    }

    private static Path find(Path folder, String sample, String stem) {
        List<Path> found = new ArrayList<>();
        for (String ending : ENDINGS) {
            found.add(folder.resolve(stem + ending));
            found.add(folder.resolve(stem + ending + ".gz"));
        }
        found.removeIf(file -> !Files.exists(file));
        if (found.isEmpty()) {
            throw new InputException(
                    folder,
                    "has no peaks for the sample '" + sample + "'; name its file " + stem
                            + ".narrowPeak, .broadPeak or .bed, and leave that empty if it has none");
        } else if (found.size() > 1) {
            throw new InputException(
                    folder,
                    "has both " + found.get(0).getFileName() + " and "
                            + found.get(1).getFileName() + "; keep one");
        }
        return found.get(0);
    }

    /** Keeps only the peaks that a label can see. A row that repeats, as for a second summit, is one peak. */
    private static LabelErrors read(Path file, List<Interval> labelled, Log log) throws IOException {
        Set<String> contigs = labelled.stream().map(Interval::contig).collect(Collectors.toSet());
        List<Interval> peaks =
                BedFile.read(file).stream().map(peak -> peak.respelled(contigs)).toList();
        if (!peaks.isEmpty() && peaks.stream().noneMatch(peak -> contigs.contains(peak.contig()))) {
            log.warn(file + " has no peak on a labelled contig: its first is on '"
                    + peaks.get(0).contig() + "', and the first label on '"
                    + labelled.get(0).contig() + "'");
        }
        return new LabelErrors(peaks.stream()
                .filter(peak -> !Intervals.overlapping(labelled, peak).isEmpty())
                .distinct()
                .toList());
    }
}
