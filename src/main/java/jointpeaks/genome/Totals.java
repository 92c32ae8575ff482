package jointpeaks.genome;

/** Sums of the samples' counts along one contig. */
@FunctionalInterface
public interface Totals {
    /** A sample's total count over {@code [from, to)}. */
    double sum(int sample, int from, int to);

    static Totals of(Coverage... coverage) {
        return (sample, from, to) -> (double) coverage[sample].sum(from, to);
    }
}
