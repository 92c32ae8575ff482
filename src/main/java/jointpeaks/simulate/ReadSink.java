package jointpeaks.simulate;

import java.io.IOException;
import java.util.PriorityQueue;
import jointpeaks.io.reads.BamWriter;

/** Writes one read from the 5' end of each fragment of a contig, in order of position. */
final class ReadSink implements Fragments.Sink {
    static final int READ_LENGTH = 50;

    private final BamWriter out;
    private final int contig;
    /** The starts of reverse reads, which lie ahead of the fragments that come next. */
    private final PriorityQueue<Integer> waiting = new PriorityQueue<>();

    ReadSink(BamWriter out, int contig) {
        this.out = out;
        this.contig = contig;
    }

    @Override
    public void add(int start, int end, boolean reverse) throws IOException {
        writeUpTo(start);
        if (reverse) {
            waiting.add(end - READ_LENGTH);
        } else {
            out.add(contig, start, false);
        }
    }

    @Override
    public void finish() throws IOException {
        writeUpTo(Integer.MAX_VALUE);
    }

    private void writeUpTo(int position) throws IOException {
        while (!waiting.isEmpty() && waiting.element() <= position) {
            out.add(contig, waiting.remove(), true);
        }
    }
}
