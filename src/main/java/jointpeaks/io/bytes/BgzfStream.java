package jointpeaks.io.bytes;

import static jointpeaks.io.bytes.LittleEndian.int32;
import static jointpeaks.io.bytes.LittleEndian.uint16;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.ZipException;

/** The content of a bgzip file, such as a BAM. Checks each block's CRC, and that the closing block is there. */
final class BgzfStream extends InputStream {
    static final int HEADER_SIZE = 18;
    private static final int FOOTER_SIZE = 8;
    private static final int BLOCK_SIZE = 1 << 16;

    private final InputStream in;
    private final BlockInflater inflater = new BlockInflater(false);
    private final CRC32 crc = new CRC32();
    private final byte[] packed = new byte[BLOCK_SIZE];
    private final byte[] block = new byte[BLOCK_SIZE];
    private int position;
    private int size;

    BgzfStream(InputStream in) {
        this.in = in;
    }

    /** Whether these bytes start a gzip member whose only extra field is bgzip's. */
    static boolean isHeader(byte[] bytes) {
        return int32(bytes, 0) == 0x04088b1f && uint16(bytes, 10) == 6 && bytes[12] == 'B' && bytes[13] == 'C';
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? block[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] to, int offset, int length) throws IOException {
        if (length > 0 && !hasMore()) {
            return -1;
        }
        int count = Math.min(length, size - position);
        System.arraycopy(block, position, to, offset, count);
        position += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean hasMore() throws IOException {
        while (position == size) {
            int got = in.readNBytes(packed, 0, HEADER_SIZE);
            if (got == 0 && size == 0) {
                return false;
            }
            if (got < HEADER_SIZE) {
                throw new EOFException();
            }
            inflateBlock();
        }
        return true;
    }

    private void inflateBlock() throws IOException {
        int length = uint16(packed, HEADER_SIZE - 2) + 1 - HEADER_SIZE - FOOTER_SIZE;
        if (!isHeader(packed) || length < 0) {
            throw new ZipException("bad block header");
        }
        if (in.readNBytes(packed, 0, length + FOOTER_SIZE) < length + FOOTER_SIZE) {
            throw new EOFException();
        }
        try {
            size = inflater.inflate(packed, 0, length, block, BLOCK_SIZE);
        } catch (DataFormatException e) {
            throw new ZipException(e.getMessage());
        }
        position = 0;
        crc.reset();
        crc.update(block, 0, size);
        if ((int) crc.getValue() != int32(packed, length)) {
            throw new ZipException("bad checksum");
        }
    }
}
