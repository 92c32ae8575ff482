package jointpeaks.io;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.zip.GZIPOutputStream;
import jointpeaks.InputException;

/**
 * A file that appears whole or not at all. It is written beside its target under a hidden name, and
 * {@link #commit} renames it; closing without that removes it. The hidden name is always the same, so
 * a rerun clears what a killed run left.
 */
public final class AtomicOutput implements AutoCloseable {
    private static final int BUFFER_SIZE = 1 << 15;

    private final Path target;
    private final Path partial;

    /** Makes the target's folder if need be. A symbolic link is written through, not replaced. */
    public AtomicOutput(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path, "cannot be written, as it is a folder or a device; name a file");
        }
        target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
        partial = target.resolveSibling("." + target.getFileName() + ".partial");
        Path folder = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** What goes into a text file. */
    @FunctionalInterface
    public interface Text {
        void writeTo(Writer out) throws IOException;
    }

    /** Writes a whole text file. */
    public static void write(Path path, Text text) throws IOException {
        try (AtomicOutput output = new AtomicOutput(path)) {
            try (Writer out = output.openText()) {
                text.writeTo(out);
            }
            output.commit();
        }
    }

    /** Where to write until the commit. */
    public Path partial() {
        return partial;
    }

    /** Opens the file for bytes. Close it before the commit. */
    public OutputStream open() throws IOException {
        return new Named(Files.newOutputStream(partial));
    }

    /** Opens the file for UTF-8 text, compressed if its name ends in {@code .gz}. Close it before the commit. */
    public Writer openText() throws IOException {
        OutputStream out = open();
        if (target.toString().endsWith(".gz")) {
            out = new GZIPOutputStream(out, BUFFER_SIZE);
        }
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER_SIZE);
    }

    /** Adds UTF-8 text to the end, and leaves no file open. */
    public void append(String text) throws IOException {
        try (OutputStream out = new Named(Files.newOutputStream(partial, StandardOpenOption.APPEND))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Removes the file that the commit will replace. */
    public void removeOld() throws IOException {
        Files.deleteIfExists(target);
    }

    public void commit() throws IOException {
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(partial);
    }

    /** Names the target when a write fails, which the system's message for a full disk does not. */
    private final class Named extends FilterOutputStream {
        Named(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new IOException("cannot write " + target + ": " + e.getMessage(), e);
            }
        }
    }
}
