package jointpeaks.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jointpeaks.Log;
import jointpeaks.genome.Interval;
import jointpeaks.io.table.LabelEntry.Scope;
import jointpeaks.io.table.UserTable.Row;
import jointpeaks.learn.Annotation;

/** The syntax of label files, as a table or as text. It knows nothing of the cohort. */
public final class LabelParser {
    static final List<String> CHROM = List.of("chrom", "chr", "chromosome", "contig");
    static final List<String> START = List.of("start", "chromstart");
    static final List<String> END = List.of("end", "chromend", "stop");
    static final List<String> ANNOTATION = List.of("annotation", "label");
    static final List<String> SAMPLE = List.of("sample", "sampleid", "samplename");
    static final List<String> GROUP = List.of("group", "samplegroup");

    private static final String NUMBER = "(" + Positions.GROUPED + "|\\d{1,18})";
    /** A browser position, perhaps in quotes, and the rest of the line. The contig's name may hold colons. */
    private static final Pattern TEXT_LABEL = Pattern.compile("(?s)[\\h,;]*+(\"?)([^\\s\"]{1,1000}?):\\h?" + NUMBER
            + "\\h?(?:[\\p{Pd}\\u2212]|\\.\\.)\\h?" + NUMBER + "\\1(?![\\h,;]++\\d)((?:[\\h,;].*)?)");
    /** A word: in straight or curly quotes, or up to a separator. */
    private static final Pattern WORD =
            Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|\\u201c([^\\u201d]*+)\\u201d|([^\\h,;]+)");
    /** What sets a mistyped label apart from a title. */
    private static final Pattern LIKE_A_LABEL =
            Pattern.compile("(?i)^\\S{1,1000}:\\d|\\b\\d{1,18}\"?[\\h,;]+\"?(no.?)?peak");

    private static final String FORMS = "a label is a line like 'chr1:1,001-2,000 peakStart groupA groupB', or a row"
            + " under the header chrom, start, end, annotation, and sample or group";

    private LabelParser() {}

    /** The entries of a file in order; there may be none. */
    public static List<LabelEntry> parse(Path file, Log log) throws IOException {
        List<Line> lines = TextFile.lines(file);
        return table(lines).map(LabelParser::parseTable).orElseGet(() -> parseText(lines, firstText(lines), log));
    }

    /** Empty for a file in the text form. */
    static Optional<UserTable> table(List<Line> lines) {
        int firstText = firstText(lines);
        // A text file may have a comment that reads like a header.
        return UserTable.find(lines, found -> found.has(CHROM) && found.has(START))
                .filter(table -> firstText == lines.size()
                        || (table.header().number() <= firstText
                                && !table.header().isNoise()));
    }

    private static int firstText(List<Line> lines) {
        int first = 0;
        while (first < lines.size() && !isTextLabel(lines.get(first))) {
            first++;
        }
        return first;
    }

    private static List<LabelEntry> parseTable(UserTable table) {
        if (!table.has(END) || !table.has(ANNOTATION) || !(table.has(SAMPLE) || table.has(GROUP))) {
            throw table.header()
                    .error("a column is missing; a table of labels needs chrom, start, end, annotation,"
                            + " and sample or group");
        }
        int chrom = table.column(CHROM);
        int start = table.column(START);
        int end = table.column(END);
        int annotation = table.column(ANNOTATION);
        int sample = table.column(SAMPLE);
        int group = table.column(GROUP);
        List<LabelEntry> entries = new ArrayList<>();
        table.forEachRow(row -> {
            Line line = row.line();
            Interval region = Positions.interval(line, row.get(chrom), row.get(start), row.get(end));
            boolean bySample = !row.get(sample).isEmpty();
            entries.add(new LabelEntry(
                    line.number(),
                    region,
                    annotation(line, row.get(annotation)),
                    bySample ? Scope.SAMPLE : Scope.GROUP,
                    List.of(name(row, bySample ? sample : group))));
        });
        return entries;
    }

    private static String name(Row row, int column) {
        if (row.get(column).isEmpty()) {
            throw row.line().error("names no sample or group; fill in the one that the label is for");
        }
        return Names.read(row.line(), "name", row.get(column));
    }

    private static List<LabelEntry> parseText(List<Line> lines, int firstLabel, Log log) {
        List<LabelEntry> entries = new ArrayList<>();
        for (Line line : lines) {
            if (line.isNoise()) {
                continue;
            }
            Matcher label = TEXT_LABEL.matcher(unwrapped(line));
            if (label.matches()) {
                entries.add(textEntry(line, label));
            } else if (line.number() <= firstLabel
                    && firstLabel < lines.size()
                    && !LIKE_A_LABEL.matcher(line.text()).find()) {
                log.notice(line.remark("skipped as a title: " + Line.show(line.text())));
            } else {
                throw line.error(Line.show(line.text()) + " is not a label; " + FORMS);
            }
        }
        return entries;
    }

    private static boolean isTextLabel(Line line) {
        if (line.isNoise() || line.text().indexOf(':') < 0) {
            return false;
        }
        return TEXT_LABEL.matcher(unwrapped(line)).matches();
    }

    /** A spreadsheet saves a line that it holds in one cell in quotes, for the commas in it. */
    private static String unwrapped(Line line) {
        String text = Line.trim(line.text());
        if (!text.startsWith("\"")) {
            return text;
        }
        return Separator.SPACES
                .split(text.replaceFirst("(?<=\")[,;]++$", ""))
                .filter(cells -> cells.size() == 1)
                .map(cells -> cells.get(0))
                .orElse(text);
    }

    private static LabelEntry textEntry(Line line, Matcher label) {
        int first = Positions.parse(line, "start", label.group(3));
        int last = Positions.parse(line, "end", label.group(4));
        if (first == 0 || last < first) {
            throw line.error("a position starts at 1 or above and ends no earlier, but this is " + first + "-" + last);
        }
        List<String> words = words(label.group(5));
        // "no peaks" and "peak start" are two words.
        int taken = words.size() > 1 && UserTable.key(words.get(0)).matches("no|peak") ? 2 : Math.min(1, words.size());
        return new LabelEntry(
                line.number(),
                new Interval(label.group(2), first - 1, last),
                annotation(line, String.join(" ", words.subList(0, taken))),
                Scope.FILE,
                words.stream()
                        .skip(taken)
                        .map(word -> Names.read(line, "group", word))
                        .toList());
    }

    /** The words before any comment. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(text);
        while (word.find() && !word.group().startsWith("#")) {
            String unquoted = word.group(1) != null
                    ? word.group(1).replace("\"\"", "\"")
                    : word.group(word.group(2) != null ? 2 : 3);
            if (!Line.trim(unquoted).isEmpty()) {
                words.add(Line.trim(unquoted));
            }
        }
        return words;
    }

    private static Annotation annotation(Line line, String word) {
        String key = UserTable.key(word);
        return Arrays.stream(Annotation.values())
                .filter(annotation -> annotation.toString().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> line.error(
                        (word.isEmpty() ? "the annotation is missing" : Line.show(word) + " is not an annotation")
                                + "; write noPeaks, peaks, peakStart or peakEnd"));
    }
}
