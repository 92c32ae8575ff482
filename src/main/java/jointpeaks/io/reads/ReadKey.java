package jointpeaks.io.reads;

/**
 * A read or a fragment of one contig as a non-negative long that sorts by position. Duplicates have
 * equal keys.
 *
 * <p>The position is a single read's 5' end, which on the reverse strand is its (exclusive) end, or a
 * fragment's start. The low half is 0 for forward, 1 for reverse, or 1 plus the fragment's length.
 */
final class ReadKey {
    /** Added to a key, moves the whole read or fragment one base on. */
    static final long NEXT_POSITION = 1L << 32;
    /** Added to a fragment's key, moves only its end one base on. */
    static final long NEXT_END = 1;
    /** Added to a fragment's key, moves only its start one base on. */
    static final long NEXT_START = NEXT_POSITION - NEXT_END;

    private ReadKey() {}

    static long single(int start, int end, boolean reverse) {
        return reverse ? (long) end << 32 | 1 : (long) start << 32;
    }

    static long fragment(int start, int length) {
        return (long) start << 32 | (length + 1);
    }

    static int position(long key) {
        return (int) (key >> 32);
    }

    static boolean isFragment(long key) {
        return (int) key > 1;
    }

    static boolean isReverse(long key) {
        return (int) key == 1;
    }

    static int length(long fragmentKey) {
        return (int) fragmentKey - 1;
    }
}
