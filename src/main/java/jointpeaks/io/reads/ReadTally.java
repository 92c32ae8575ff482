package jointpeaks.io.reads;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What became of a file's reads. A pair counts as one.
 *
 * @param dropped by reason, in order of name; a reason that never applied is left out
 */
public record ReadTally(long kept, Map<String, Long> dropped) {
    public ReadTally {
        dropped = Collections.unmodifiableMap(new TreeMap<>(dropped));
    }

    /** The reads that were dropped as copies of others, flagged or not. */
    public long copies() {
        return dropped.getOrDefault(Dropped.DUPLICATE.label(), 0L)
                + dropped.getOrDefault(Dropped.EXCESS_COPY.label(), 0L);
    }
}
