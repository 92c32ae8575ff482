package jointpeaks.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Text that starts with a UTF-16 byte-order mark, as PowerShell writes it, turned into UTF-8. */
final class Utf16Stream extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 12];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Utf16Stream(InputStream in) {
        text = new InputStreamReader(in, StandardCharsets.UTF_16);
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? bytes.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        if (!hasMore()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(to, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean hasMore() throws IOException {
        if (!bytes.hasRemaining()) {
            int count = Math.max(0, text.read(chars, 0, chars.length - 1));
            if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                chars[count++] = (char) text.read();
            }
            bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return bytes.hasRemaining();
    }
}
