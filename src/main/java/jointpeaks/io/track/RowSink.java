package jointpeaks.io.track;

import java.io.IOException;

/** Takes a track's rows: a contig's number, bases {@code [start, end)} of it, and their value. */
@FunctionalInterface
interface RowSink {
    void add(int contig, int start, int end, double value) throws IOException;
}
