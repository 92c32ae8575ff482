package jointpeaks.io.bytes;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Compresses whole blocks to zlib streams at the fastest level, for one thread. */
public final class BlockDeflater {
    private final @Nullable LibdeflateCompressor fast = Libdeflate.LOADED ? new LibdeflateCompressor(1) : null;
    private final Deflater jdk = new Deflater(Deflater.BEST_SPEED);
    private final byte[] out;

    public BlockDeflater(int largestBlock) {
        out = new byte[largestBlock + largestBlock / 8 + 64];
    }

    /** Compresses a heap buffer from 0 to its position. */
    public byte[] deflate(ByteBuffer block) {
        if (fast != null) {
            int size = fast.zlibCompress(block.array(), block.arrayOffset(), block.position(), out, 0, out.length);
            return Arrays.copyOf(out, size);
        }
        jdk.reset();
        jdk.setInput(block.duplicate().flip());
        jdk.finish();
        return Arrays.copyOf(out, jdk.deflate(out));
    }
}
