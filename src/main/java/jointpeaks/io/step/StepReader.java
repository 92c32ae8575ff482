package jointpeaks.io.step;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import jointpeaks.InputException;
import jointpeaks.genome.Interval;
import jointpeaks.io.Json;

/** Reads what {@link StepWriter} wrote. It stands on one row at a time, whose cells it gives by column name. */
final class StepReader implements Closeable {
    static final String MISSING = "NA";

    private final StepLines lines;
    private final StepKind kind;
    private final int version;
    private final StepHeader header;
    private final Map<String, Integer> columns = new HashMap<>();
    private long rowsLeft;
    private String[] cells = {};

    private StepReader(Path file, StepLines lines, StepKind kind) throws IOException {
        this.lines = lines;
        this.kind = kind;
        String first = lines.next();
        if (first == null || !first.startsWith(kind.signature())) {
            throw new InputException(file, "is not the output of " + kind.command() + ", which is needed here");
        } else if (IntStream.rangeClosed(1, StepKind.VERSION)
                .noneMatch(known -> first.equals(kind.signature() + known))) {
            throw lines.error("has a format that this version of jointpeaks does not know; use a later version");
        }
        String second = lines.next();
        String third = lines.next();
        if (second == null || !second.startsWith("#") || third == null) {
            throw error("the header is incomplete");
        }
        Json json = Json.parse(second.substring(1), file + ", line 2");
        version = Integer.parseInt(first.substring(kind.signature().length()));
        header = StepHeader.fromJson(json, version);
        rowsLeft = json.whole("rows", 0, Long.MAX_VALUE);
        for (String column : third.split("\t", -1)) {
            if (columns.putIfAbsent(column, columns.size()) != null) {
                throw error("a column is repeated");
            }
        }
        advance();
    }

    /** Stands on the first row, if there is one. */
    static StepReader open(Path file, StepKind kind) throws IOException {
        StepLines lines = new StepLines(file);
        try {
            return new StepReader(file, lines, kind);
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    StepHeader header() {
        return header;
    }

    int version() {
        return version;
    }

    boolean hasRow() {
        return cells.length > 0;
    }

    boolean hasColumn(String column) {
        return columns.containsKey(column);
    }

    void advance() throws IOException {
        String line = lines.next();
        if ((line == null) != (rowsLeft-- == 0)) {
            throw error(line == null ? "the file ends early, so it was cut short" : "the header counts fewer rows");
        }
        cells = line == null ? new String[0] : line.split("\t", -1);
        if (line != null && cells.length != columns.size()) {
            throw error("has " + cells.length + " cells for " + columns.size() + " columns");
        }
    }

    String text(String column) {
        Integer index = columns.get(column);
        if (index == null || !hasRow()) {
            throw error(index == null ? "there is no column '" + column + "'" : "a row is missing");
        }
        return cells[index];
    }

    long whole(String column, long least, long most) {
        return whole(column, text(column), least, most);
    }

    /** Parses a part of a cell. */
    long whole(String column, String text, long least, long most) {
        long value;
        try {
            value = Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw error("'" + column + "' is not a whole number");
        }
        if (value < least || value > most) {
            throw error("'" + column + "' is not from " + least + " to " + most);
        }
        return value;
    }

    /** A finite number. */
    double number(String column) {
        double value;
        try {
            value = Double.parseDouble(text(column));
        } catch (NumberFormatException e) {
            throw error("'" + column + "' is not a number");
        }
        if (!Double.isFinite(value)) {
            throw error("'" + column + "' is not finite");
        }
        return value;
    }

    double numberOrNaN(String column) {
        return text(column).equals(MISSING) ? Double.NaN : number(column);
    }

    /** The interval in the columns {@code chrom}, {@code NAME_start} and {@code NAME_end}. */
    Interval interval(String name) {
        int start = (int) whole(name + "_start", 0, Integer.MAX_VALUE - 1);
        return new Interval(text("chrom"), start, (int) whole(name + "_end", start + 1L, Integer.MAX_VALUE));
    }

    InputException error(String cause) {
        return lines.error(cause + "; make the file again with " + kind.command());
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
