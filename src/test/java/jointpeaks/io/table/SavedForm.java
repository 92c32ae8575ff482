package jointpeaks.io.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;

/** Ways in which editors and spreadsheets save a tab-separated table. */
public enum SavedForm {
    COMMAS(text -> text.replace('\t', ',')),
    SEMICOLONS(text -> "sep=;\n" + text.replace('\t', ';')),
    ALIGNED(text -> text.replace("\t", "   ")),
    QUOTED(text -> text.replaceAll("[^\t\n]+", "\"$0\"").replace('\t', ',')),
    QUOTED_AND_PADDED(text -> text.replaceAll("[^\t\n]+", "\"$0\"").replace("\t", ", ")),
    STRAY_SPACES(text -> text.replace("\t", " \t\u00a0").replace("\n", " \n")),
    EMPTY_CELLS(text -> text.replace("\n", "\t\t\n\t\t\t\n")),
    CRLF(text -> text.replace("\n", "\r\n")),
    CR(text -> text.replace('\n', '\r')),
    NO_LAST_BREAK(String::strip),
    COMMENTS(text -> "# a \"note\n\ntrack name=x\n" + text.replace("\n", "\n\n# more, \"quoted\n")),
    TITLE(text -> "Table S1: the second run\t\t\n\n" + text),
    UTF_8_BOM("UTF-8", "\uFEFF"),
    UTF_16LE_BOM("UTF-16LE", "\uFEFF"),
    UTF_16BE_BOM("UTF-16BE", "\uFEFF"),
    UTF_16LE("UTF-16LE", ""),
    UTF_16BE("UTF-16BE", ""),
    UTF_32LE_BOM("UTF-32LE", "\uFEFF"),
    WINDOWS_1252("windows-1252", ""),
    GZIP(text -> text);

    private final UnaryOperator<String> change;
    private final String charset;

    SavedForm(UnaryOperator<String> change) {
        this.change = change;
        this.charset = "UTF-8";
    }

    SavedForm(String charset, String mark) {
        this.change = text -> mark + text;
        this.charset = charset;
    }

    /** Saves under a name that says nothing of the form. */
    public Path save(String table, Path folder) throws IOException {
        Path file = folder.resolve("saved.dat");
        try (OutputStream raw = Files.newOutputStream(file);
                OutputStream out = this == GZIP ? new GZIPOutputStream(raw) : raw) {
            out.write(change.apply(table).getBytes(Charset.forName(charset)));
        }
        return file;
    }
}
