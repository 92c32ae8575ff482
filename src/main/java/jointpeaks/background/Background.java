package jointpeaks.background;

import jointpeaks.stats.Enrichment;

/**
 * What one sample would look like at one place, if it had no peak there.
 *
 * @param level the mean count of a base
 * @param dispersion the total count that stands for one independent fragment, as a fragment covers many bases
 * @param spread the standard deviation of the log of the true level
 * @param controlFold how far its controls are above their own genome-wide rate there; 1 if they are not
 */
public record Background(double level, double dispersion, double spread, double controlFold) {
    /** A mean count as a multiple of the level; 0 in a sample with no coverage. */
    public double fold(double mean) {
        return level > 0 ? mean / level : 0;
    }

    /** A total count in so many bases, as fragments. */
    public Enrichment enrichment(double sum, int bases) {
        return new Enrichment(sum / dispersion, level * bases / dispersion, spread);
    }
}
