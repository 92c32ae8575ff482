package jointpeaks.io.reads;

import jointpeaks.InputException;

/**
 * How reads become coverage.
 *
 * @param fragmentLength the bases that a single read or a cut site covers; 0 to have it chosen
 * @param atac whether to count Tn5 cut sites in place of fragments
 */
public record ReadOptions(int minMapq, Duplicates duplicates, int fragmentLength, boolean atac) {
    /** Longer pairs are dropped. */
    public static final int MAX_FRAGMENT_LENGTH = 10_000;

    public static final ReadOptions DEFAULT = new ReadOptions(30, Duplicates.AUTO, 0, false);

    /** Which duplicates to drop. */
    public enum Duplicates {
        NONE,
        /** Those with the SAM flag. */
        MARKED,
        /** Those with the flag, and the copies beyond what the local depth makes likely. */
        AUTO,
        /** Those with the flag, and all but one at each position and strand, or of each fragment. */
        ALL
    }

    public ReadOptions {
        if (minMapq < 0 || minMapq > 255) {
            throw new InputException("--min-mapq must be from 0 to 255, not " + minMapq);
        }
        if (fragmentLength < 0 || fragmentLength > MAX_FRAGMENT_LENGTH) {
            throw new InputException("--fragment-length must be from 1 to 10000, not " + fragmentLength);
        }
    }
}
