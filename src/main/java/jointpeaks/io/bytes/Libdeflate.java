package jointpeaks.io.bytes;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;

/** Loads the native library on first use. That fails on rare platforms, and without a usable temp folder. */
final class Libdeflate {
    static final boolean LOADED = load();

    private Libdeflate() {}

    private static boolean load() {
        try {
            new LibdeflateDecompressor().close();
            return true;
        } catch (LinkageError | RuntimeException e) {
            return false;
        }
    }
}
