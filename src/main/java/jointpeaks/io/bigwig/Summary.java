package jointpeaks.io.bigwig;

/** Statistics of the values on the bases that have one. */
final class Summary {
    long bases;
    float min;
    float max;
    double sum;
    double squares;

    Summary() {
        clear();
    }

    void clear() {
        bases = 0;
        min = Float.POSITIVE_INFINITY;
        max = Float.NEGATIVE_INFINITY;
        sum = 0;
        squares = 0;
    }

    void add(int length, float value) {
        double area = (double) value * length;
        bases += length;
        min = Math.min(min, value);
        max = Math.max(max, value);
        sum += area;
        squares += area * value;
    }

    void add(Summary other) {
        bases += other.bases;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        sum += other.sum;
        squares += other.squares;
    }
}
