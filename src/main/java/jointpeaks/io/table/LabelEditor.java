package jointpeaks.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import jointpeaks.InputException;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Sample;
import jointpeaks.learn.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Changes some lines of a label file, in the file's own form, and leaves every other byte as it was. A file
 * with no labels yet becomes a table, where no row's meaning depends on another.
 */
public final class LabelEditor {
    private static final String NEW_HEADER = "chrom\tstart\tend\tannotation\tgroup\tsample";

    private final Path file;
    private final List<Sample> samples;
    /** With their line ends, and a character for each byte. */
    private final List<String> lines = new ArrayList<>();

    private final String lineEnd;
    private final List<LabelEntry> entries;
    private final @Nullable UserTable table;

    /** What is said of a region: the annotation for the given samples, and noPeaks for the rest. */
    public record Mark(Interval region, Annotation annotation, BitSet samples) {}

    /** A group, or one sample of it. */
    private record Subject(String group, @Nullable String sample) {}

    /** The file need not exist. */
    public LabelEditor(Path file, List<Sample> samples) throws IOException {
        this.file = file;
        this.samples = samples;
        boolean exists = Files.exists(file);
        entries = exists ? LabelParser.parse(file, message -> {}) : List.of();
        String text = exists ? Files.readString(file, ISO_8859_1) : "";
        if (text.indexOf(0) >= 0 || file.toString().endsWith(".gz")) {
            throw new InputException(file, "cannot be edited, as it is compressed or UTF-16; save it as plain UTF-8");
        }
        lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
        if (!text.isEmpty()) {
            String ended = text.endsWith("\n") || text.endsWith("\r") ? text : text + lineEnd;
            lines.addAll(Arrays.asList(ended.split("(?<=\n)|(?<=\r)(?!\n)", 0)));
        }
        UserTable found = exists ? LabelParser.table(TextFile.lines(file)).orElse(null) : null;
        if (found == null && entries.isEmpty()) {
            lines.add(NEW_HEADER + lineEnd);
            found = LabelParser.table(List.of(new Line(file, 1, NEW_HEADER, false)))
                    .orElseThrow();
        }
        table = found;
    }

    /** The file's bytes without the entries whose regions match, and with a mark in their place or at the end. */
    public byte[] edited(Predicate<Interval> removed, @Nullable Mark mark) {
        List<String> edited = new ArrayList<>(lines);
        int place = edited.size();
        for (LabelEntry entry : entries) {
            if (removed.test(entry.region())) {
                edited.set(entry.line() - 1, "");
                place = Math.min(place, entry.line() - 1);
            }
        }
        if (mark != null) {
            List<String> added = table == null ? List.of(textLine(mark)) : rows(table, mark);
            String text = String.join(lineEnd, added) + lineEnd;
            edited.add(place, new String(text.getBytes(UTF_8), ISO_8859_1));
        }
        return String.join("", edited).getBytes(ISO_8859_1);
    }

    /** A line of noPeaks names no group, since naming one more would change what the other lines mean. */
    private String textLine(Mark mark) {
        Interval region = mark.region();
        StringBuilder line = new StringBuilder(String.format(
                Locale.ROOT, "%s:%,d-%,d %s", region.contig(), region.start() + 1, region.end(), mark.annotation()));
        if (mark.annotation() != Annotation.NO_PEAKS) {
            for (Subject subject : subjects(mark.samples(), true)) {
                line.append(' ').append(LabelFile.asWord(subject.sample == null ? subject.group : subject.sample));
            }
        }
        return line.toString();
    }

    private List<String> rows(UserTable form, Mark mark) {
        BitSet others = new BitSet();
        others.set(0, samples.size());
        others.andNot(mark.samples());
        // Between spaces no cell can be empty, so there a sample column must be filled.
        boolean byGroup =
                form.has(LabelParser.GROUP) && !(form.has(LabelParser.SAMPLE) && form.separator() == Separator.SPACES);
        List<String> rows = new ArrayList<>();
        subjects(mark.samples(), byGroup).forEach(each -> rows.add(row(form, mark.region(), mark.annotation(), each)));
        subjects(others, byGroup).forEach(each -> rows.add(row(form, mark.region(), Annotation.NO_PEAKS, each)));
        return rows;
    }

    private String row(UserTable form, Interval region, Annotation annotation, Subject subject) {
        if (subject.sample != null && !form.has(LabelParser.SAMPLE)) {
            throw new InputException(file, "has no sample column, so it can only label whole groups");
        }
        String[] cells = new String[form.keys().size()];
        Arrays.fill(cells, form.separator() == Separator.SPACES ? "NA" : "");
        Map.of(
                        LabelParser.CHROM, region.contig(),
                        LabelParser.START, Integer.toString(region.start()),
                        LabelParser.END, Integer.toString(region.end()),
                        LabelParser.ANNOTATION, annotation.toString(),
                        LabelParser.GROUP, subject.group,
                        LabelParser.SAMPLE, subject.sample == null ? "" : subject.sample)
                .forEach((heading, cell) -> {
                    if (form.has(heading)) {
                        cells[form.column(heading)] = cell;
                    }
                });
        return form.separator().join(List.of(cells));
    }

    /** Some samples, with each group that is among them whole standing for its members, if that is allowed. */
    private List<Subject> subjects(BitSet some, boolean byGroup) {
        Map<String, Long> sizes = samples.stream().collect(Collectors.groupingBy(Sample::group, Collectors.counting()));
        Map<String, List<Sample>> members = some.stream()
                .mapToObj(samples::get)
                .collect(Collectors.groupingBy(Sample::group, LinkedHashMap::new, Collectors.toList()));
        List<Subject> subjects = new ArrayList<>();
        members.forEach((group, present) -> {
            if (byGroup && sizes.getOrDefault(group, 0L) == present.size()) {
                subjects.add(new Subject(group, null));
            } else {
                present.forEach(sample -> subjects.add(new Subject(group, sample.name())));
            }
        });
        return subjects;
    }
}
