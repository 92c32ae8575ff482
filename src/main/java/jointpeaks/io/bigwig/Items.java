package jointpeaks.io.bigwig;

/** The content of one block: ranges of one contig, in order and without overlap, each with a value. */
public final class Items {
    int contig;
    int size;
    int[] starts = {};
    int[] ends = {};
    float[] values = {};

    public int contig() {
        return contig;
    }

    public int size() {
        return size;
    }

    public int start(int item) {
        return starts[item];
    }

    public int end(int item) {
        return ends[item];
    }

    public float value(int item) {
        return values[item];
    }

    void resize(int newSize) {
        size = newSize;
        if (size > starts.length) {
            starts = new int[size];
            ends = new int[size];
            values = new float[size];
        }
    }
}
