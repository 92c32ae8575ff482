package jointpeaks.io.bytes;

/** Numbers in byte arrays. A VarHandle would do, but setting one up slows the start of every step. */
public final class LittleEndian {
    private LittleEndian() {}

    public static int int32(byte[] bytes, int at) {
        return uint16(bytes, at) | uint16(bytes, at + 2) << 16;
    }

    public static int uint16(byte[] bytes, int at) {
        return (bytes[at] & 0xff) | (bytes[at + 1] & 0xff) << 8;
    }
}
