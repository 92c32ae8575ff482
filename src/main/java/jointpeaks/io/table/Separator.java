package jointpeaks.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What parts the cells of a row, in the order in which they are tried. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    /** Any run of spaces and tabs, so no cell can be empty. */
    SPACES(' ');

    /** A last cell that no text file holds. It comes back whole only if every quote before it was closed. */
    private static final String END = "\0";

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The cells, unquoted and trimmed; nothing if a quote is left open or is out of place. */
    Optional<List<String>> split(String row) {
        String text = this == SPACES ? row.replace('\t', ' ') : row;
        List<String> fields;
        if (text.indexOf('"') < 0) {
            fields = Arrays.asList(text.split(String.valueOf(character), -1));
        } else {
            try {
                fields = CsvReader.builder()
                        .fieldSeparator(character)
                        .trimWhitespacesAroundQuotes(this != SPACES)
                        .ofSingleCsvRecord(text + character + END)
                        .getFields();
            } catch (CsvParseException e) {
                return Optional.empty();
            }
            if (!fields.get(fields.size() - 1).equals(END)) {
                return Optional.empty();
            }
            fields = fields.subList(0, fields.size() - 1);
        }
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            String cell = Line.trim(field);
            if (this != SPACES || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        return Optional.of(cells);
    }

    /** The row that {@link #split} turns into these cells, and that is not taken for a comment. */
    String join(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.indexOf(character) >= 0 || cell.contains("\"") || cell.startsWith("#")
                        ? quote(cell)
                        : cell)
                .collect(Collectors.joining(String.valueOf(character)));
    }

    /** A cell as it must be written for a reader of tab-separated text to get it back. */
    static String quote(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }
}
