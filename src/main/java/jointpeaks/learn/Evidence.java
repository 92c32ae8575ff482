package jointpeaks.learn;

import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import jointpeaks.segment.Background;

/**
 * What one sample's own coverage says about one peak.
 *
 * @param gain 0 where the peak is not above both of its flanks
 * @param sum the total count in the peak
 * @param summit the middle of the first run with the highest count
 */
public record Evidence(double gain, long sum, int summit, Background background) {
    static Evidence of(Coverage coverage, Interval peak, double gain, Background background) {
        int highest = coverage.runAt(peak.start());
        for (int run = highest + 1, last = coverage.runAt(peak.end() - 1); run <= last; run++) {
            highest = coverage.count(run) > coverage.count(highest) ? run : highest;
        }
        Interval top = peak.clip(coverage.edge(highest), coverage.edge(highest + 1));
        return new Evidence(
                Math.max(0, gain),
                coverage.sum(peak.start(), peak.end()),
                (top.start() + top.end() - 1) >>> 1,
                background);
    }

    public double mean(Interval peak) {
        return (double) sum / peak.length();
    }

    /** The mean count as a multiple of the background. */
    public double height(Interval peak) {
        return background.height(mean(peak));
    }
}
