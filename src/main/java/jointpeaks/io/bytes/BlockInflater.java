package jointpeaks.io.bytes;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates whole blocks, for one thread. libdeflate is faster than the JDK's zlib but takes time to
 * load, so it is used once the process has read enough to repay that.
 */
public final class BlockInflater {
    private static final long BYTES_BEFORE_LIBDEFLATE = 1 << 21;
    private static final AtomicLong BYTES_READ = new AtomicLong();

    private final boolean zlib;
    private @Nullable Inflater jdk;
    private @Nullable LibdeflateDecompressor fast;

    /** Blocks are either zlib streams or bare deflate streams. */
    public BlockInflater(boolean zlib) {
        this.zlib = zlib;
    }

    /** Returns the inflated size, which must be at most {@code limit}. */
    public int inflate(byte[] in, int offset, int length, byte[] out, int limit) throws DataFormatException {
        if (fast == null && BYTES_READ.addAndGet(length) > BYTES_BEFORE_LIBDEFLATE && Libdeflate.LOADED) {
            fast = new LibdeflateDecompressor();
        }
        if (fast != null) {
            try {
                return (zlib
                                ? fast.zlibDecompressEx(in, offset, length, out, 0, limit)
                                : fast.deflateDecompressEx(in, offset, length, out, 0, limit))
                        .outputBytesProduced();
            } catch (LibdeflateException e) {
                throw new DataFormatException(e.getMessage());
            }
        }
        if (jdk == null) {
            jdk = new Inflater(!zlib);
        }
        jdk.reset();
        jdk.setInput(in, offset, length);
        int size = jdk.inflate(out, 0, limit);
        if (!jdk.finished()) {
            throw new DataFormatException("the block is cut short or too large");
        }
        return size;
    }
}
