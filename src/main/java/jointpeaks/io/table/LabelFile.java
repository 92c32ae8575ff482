package jointpeaks.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import jointpeaks.InputException;
import jointpeaks.Log;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Sample;
import jointpeaks.io.table.LabelEntry.Scope;
import jointpeaks.learn.Annotation;
import jointpeaks.learn.Label;

/** Turns the entries of label files into labels of the cohort's samples. */
public final class LabelFile {
    static final int MAX_LABELS = 2_000_000;

    private static final Comparator<Label> ORDER =
            Comparator.comparing(Label::region).thenComparingInt(Label::sample).thenComparing(Label::annotation);

    private final List<Sample> samples;
    private final BiFunction<Interval, Path, Interval> resolveContig;
    private final Log log;
    /** The samples that each name stands for. */
    private final Map<String, BitSet> bySample = new LinkedHashMap<>();

    private final Map<String, BitSet> byGroup = new LinkedHashMap<>();
    private final List<Traced> labels = new ArrayList<>();

    /** A label and where it was written. */
    private record Traced(Label label, Path file, int line) {
        String origin() {
            return file + ", line " + line;
        }
    }

    private LabelFile(List<Sample> samples, BiFunction<Interval, Path, Interval> resolveContig, Log log) {
        this.samples = samples;
        this.resolveContig = resolveContig;
        this.log = log;
        for (int i = 0; i < samples.size(); i++) {
            bySample.computeIfAbsent(samples.get(i).name(), name -> new BitSet())
                    .set(i);
            byGroup.computeIfAbsent(samples.get(i).group(), name -> new BitSet())
                    .set(i);
        }
    }

    /**
     * The distinct labels of all the files, by region, sample and annotation; there may be none.
     *
     * @param resolveContig gives a region of the given file the cohort's name for its contig, or refuses it
     */
    public static List<Label> read(
            List<Path> files, List<Sample> samples, BiFunction<Interval, Path, Interval> resolveContig, Log log)
            throws IOException {
        LabelFile reader = new LabelFile(samples, resolveContig, log);
        for (Path file : files) {
            reader.expand(file, LabelParser.parse(file, log));
        }
        reader.labels.sort(Comparator.comparing(Traced::label, ORDER));
        reader.warnOfContradictions();
        List<Label> distinct = new ArrayList<>();
        for (Traced traced : reader.labels) {
            if (distinct.isEmpty() || !distinct.get(distinct.size() - 1).equals(traced.label)) {
                distinct.add(traced.label);
            }
        }
        return distinct;
    }

    private void expand(Path file, List<LabelEntry> entries) {
        if (entries.isEmpty()) {
            log.warn(file + " holds no labels");
        }
        BitSet namedInFile = new BitSet();
        entries.forEach(entry -> namedInFile.or(named(file, entry)));
        checkUnnamed(file, entries, namedInFile.isEmpty());
        if (namedInFile.isEmpty()) {
            namedInFile.set(0, samples.size());
        }
        for (LabelEntry entry : entries) {
            Interval region = resolveContig.apply(entry.region(), file);
            BitSet named = named(file, entry);
            BitSet labelled = entry.scope() == Scope.FILE ? namedInFile : named;
            for (int sample = labelled.nextSetBit(0); sample >= 0; sample = labelled.nextSetBit(sample + 1)) {
                Annotation annotation = named.get(sample) ? entry.annotation() : Annotation.NO_PEAKS;
                labels.add(new Traced(new Label(region, annotation, sample), file, entry.line()));
            }
            if (labels.size() > MAX_LABELS) {
                throw new InputException(
                        file, entry.line(), "is past the limit of " + MAX_LABELS + " labels, counted per sample");
            }
        }
    }

    /** A line that speaks of a peak but names no group says the opposite of what it seems to. */
    private void checkUnnamed(Path file, List<LabelEntry> entries, boolean noneNamed) {
        List<LabelEntry> unnamed = entries.stream()
                .filter(entry -> entry.names().isEmpty() && entry.annotation() != Annotation.NO_PEAKS)
                .toList();
        if (unnamed.isEmpty()) {
            return;
        }
        LabelEntry first = unnamed.get(0);
        if (noneNamed) {
            throw new InputException(
                    file,
                    first.line(),
                    "no line says which groups have a peak; put their names after the annotation, as in '"
                            + first.annotation() + " " + asWord(samples.get(0).group()) + "'");
        }
        log.warn(file + ", line " + first.line() + ": '" + first.annotation() + "' names no group, so it means noPeaks"
                + (unnamed.size() > 1 ? " (" + unnamed.size() + " such lines)" : ""));
    }

    private BitSet named(Path file, LabelEntry entry) {
        Map<String, BitSet> known = entry.scope() == Scope.SAMPLE ? bySample : byGroup;
        BitSet named = new BitSet();
        for (String name : entry.names()) {
            // Text may name single samples too.
            BitSet members =
                    entry.scope() == Scope.FILE && !known.containsKey(name) ? bySample.get(name) : known.get(name);
            if (members == null) {
                String nearest = Names.nearest(name, known.keySet());
                throw new InputException(
                        file,
                        entry.line(),
                        "the sample sheet has no " + (entry.scope() == Scope.SAMPLE ? "sample " : "group ")
                                + Line.show(name) + "; the nearest is "
                                + Line.show(entry.scope() == Scope.FILE ? asWord(nearest) : nearest));
            }
            named.or(members);
        }
        return named;
    }

    /** A name as a line of text must spell it. */
    static String asWord(String name) {
        return name.matches("[^\\h,;\"#][^\\h,;]*") ? name : Separator.quote(name);
    }

    /** No peaks can satisfy both a label that asks for one and a noPeaks label of the sample that covers it. */
    private void warnOfContradictions() {
        List<Traced> outerFirst = new ArrayList<>(labels);
        outerFirst.sort(
                Comparator.comparing((Traced traced) -> traced.label.region().contig())
                        .thenComparingInt(traced -> traced.label.region().start())
                        .thenComparing(traced -> traced.label.annotation() != Annotation.NO_PEAKS));
        Traced[] furthestNoPeaks = new Traced[samples.size()];
        String example = "";
        int count = 0;
        for (Traced traced : outerFirst) {
            Label label = traced.label;
            Traced cover = furthestNoPeaks[label.sample()];
            boolean covered = cover != null && cover.label.region().contains(label.region());
            if (label.annotation() == Annotation.NO_PEAKS) {
                if (!covered) {
                    furthestNoPeaks[label.sample()] = traced;
                }
            } else if (covered && count++ == 0) {
                example = traced.origin() + ": " + label.annotation() + " at " + label.region()
                        + " contradicts noPeaks (" + cover.origin() + ") for the sample "
                        + Line.show(samples.get(label.sample()).name());
            }
        }
        if (count > 0) {
            log.warn(example + (count > 1 ? ", as do " + (count - 1) + " more labels" : "")
                    + "; both are kept, so one will always count as an error");
        }
    }
}
