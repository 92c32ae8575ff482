package jointpeaks.io.reads;

import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.structure.CRAMCodecModelContext;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.util.Arrays;

/**
 * htsjdk's codecs, with one repair. samtools 1.16 may flag a CRAM 3.1 block as bit-packed where it holds
 * all 256 byte values, and so has a symbol count of 0 and no packing. htsjdk refuses that.
 */
final class CramCodecs extends CompressorCache {
    private static final int STRIPED = 0x08;
    private static final int WITHOUT_SIZE = 0x10;
    private static final int PACKED = 0x80;

    @Override
    public ExternalCompressor getCompressorForMethod(BlockCompressionMethod method, int argument) {
        ExternalCompressor codec = super.getCompressorForMethod(method, argument);
        if (method != BlockCompressionMethod.RANSNx16 && method != BlockCompressionMethod.ADAPTIVE_ARITHMETIC) {
            return codec;
        }
        return new ExternalCompressor(method) {
            @Override
            public byte[] compress(byte[] data, CRAMCodecModelContext context) {
                return codec.compress(data, context);
            }

            @Override
            public byte[] uncompress(byte[] block) {
                return codec.uncompress(withoutIdlePacking(block));
            }
        };
    }

    /** A block starts with flags and its size; if packed, then a symbol count, the symbols and the packed size. */
    private static byte[] withoutIdlePacking(byte[] block) {
        if (block.length == 0 || (block[0] & (PACKED | STRIPED | WITHOUT_SIZE)) != PACKED) {
            return block;
        }
        int lastOfSize = 1;
        while (block[lastOfSize] < 0) {
            lastOfSize++;
        }
        int symbolCount = lastOfSize + 1;
        if (block[symbolCount] != 0) {
            return block;
        }
        // The packed size, which equals the size, now follows the flags.
        byte[] plain = Arrays.copyOfRange(block, symbolCount, block.length);
        plain[0] = (byte) (block[0] & ~PACKED);
        return plain;
    }
}
