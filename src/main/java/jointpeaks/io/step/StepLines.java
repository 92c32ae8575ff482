package jointpeaks.io.step;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import jointpeaks.InputException;
import org.jspecify.annotations.Nullable;

/** The lines of a file that jointpeaks wrote, gzipped or not. Every line must have its line break. */
final class StepLines implements Closeable {
    /** The header of 10,000 samples takes about a third of this. */
    private static final int MAX_LINE_LENGTH = 1 << 24;

    private static final int GZIP_FIRST_BYTE = 0x1f;

    private final Path file;
    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder line = new StringBuilder();
    private int filled;
    private int used;
    private long number;

    StepLines(Path file) throws IOException {
        this.file = file;
        in = open(file);
    }

    /** The whole text of a small file. */
    static String readAll(Path file) throws IOException {
        try (StepLines lines = new StepLines(file)) {
            while (lines.fill()) {
                lines.take(lines.filled);
            }
            return lines.line.toString();
        }
    }

    private static Reader open(Path file) throws IOException {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder; name a file");
        }
        InputStream raw = new BufferedInputStream(new FileInputStream(file.toFile()));
        try {
            raw.mark(1);
            boolean gzipped = raw.read() == GZIP_FIRST_BYTE;
            raw.reset();
            return new InputStreamReader(gzipped ? new GZIPInputStream(raw) : raw, StandardCharsets.UTF_8);
        } catch (ZipException | EOFException e) {
            raw.close();
            throw corrupt(file);
        }
    }

    /** The next line, or null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        number++;
        while (used < filled || fill()) {
            int end = used;
            while (end < filled && buffer[end] != '\n') {
                end++;
            }
            take(end);
            if (end < filled) {
                used++;
                boolean windows = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
                return line.substring(0, line.length() - (windows ? 1 : 0));
            }
        }
        if (!line.isEmpty()) {
            throw error("ends in the middle of a line, so it was cut short; make or copy it again");
        }
        return null;
    }

    /** About the line that was read last. */
    InputException error(String message) {
        return new InputException(file, Math.max(1, number), message);
    }

    private void take(int end) {
        line.append(buffer, used, end - used);
        used = end;
        if (line.length() > MAX_LINE_LENGTH) {
            throw error("is longer than the limit of " + MAX_LINE_LENGTH + " characters");
        }
    }

    private boolean fill() throws IOException {
        try {
            used = 0;
            filled = Math.max(0, in.read(buffer));
            return filled > 0;
        } catch (ZipException | EOFException e) {
            throw corrupt(file);
        }
    }

    private static InputException corrupt(Path file) {
        return new InputException(file, "is a truncated or corrupt gzip file; make or copy it again");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
