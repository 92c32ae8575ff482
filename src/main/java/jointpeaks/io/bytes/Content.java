package jointpeaks.io.bytes;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import jointpeaks.InputException;

/** A file's bytes, less any gzip or bgzip around them. Damage to the compression is an {@link InputException}. */
public final class Content extends InputStream {
    private static final int BUFFER_SIZE = 1 << 16;

    private final Path path;
    private final InputStream in;
    private final boolean compressed;

    public Content(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new InputException(path, "is a folder, a pipe or a device; name a file");
        }
        this.path = path;
        InputStream file = new BufferedInputStream(Files.newInputStream(path), BUFFER_SIZE);
        try {
            file.mark(BgzfStream.HEADER_SIZE);
            byte[] head = Arrays.copyOf(file.readNBytes(BgzfStream.HEADER_SIZE), BgzfStream.HEADER_SIZE);
            file.reset();
            compressed = head[0] == 0x1f && head[1] == (byte) 0x8b;
            if (compressed) {
                in = BgzfStream.isHeader(head) ? new BgzfStream(file) : new GZIPInputStream(file, BUFFER_SIZE);
            } else {
                in = file;
            }
        } catch (EOFException | ZipException e) {
            file.close();
            throw damaged(path, e);
        }
    }

    /** The one wording for a file that breaks its format. */
    public static InputException damaged(Path path, String cause) {
        return new InputException(path, "is truncated or corrupt (" + cause + "); copy or make it again");
    }

    private static InputException damaged(Path path, IOException e) {
        return damaged(path, e instanceof EOFException ? "it ends too soon" : "a block does not decompress");
    }

    public boolean compressed() {
        return compressed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        try {
            return in.read(to, offset, length);
        } catch (EOFException | ZipException e) {
            throw damaged(path, e);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
