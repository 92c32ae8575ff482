package jointpeaks.genome;

/** The coverage of all samples, on demand. */
@FunctionalInterface
public interface CoverageSource {
    /** Each sample's coverage over the range, and perhaps beyond it. */
    Coverage[] covering(Interval range);
}
