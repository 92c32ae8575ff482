package jointpeaks.genome;

import java.util.Set;

/** Bases {@code [start, end)} of a contig, counted from 0. Ordered as by {@code LC_ALL=C sort -k1,1 -k2,2n}. */
public record Interval(String contig, int start, int end) implements Comparable<Interval> {
    public Interval {
        if (start < 0 || end <= start) {
            throw new IllegalArgumentException("not an interval: " + contig + ":" + start + "-" + end);
        }
    }

    public int length() {
        return end - start;
    }

    public boolean overlaps(Interval other) {
        return start < other.end && other.start < end && contig.equals(other.contig);
    }

    public boolean contains(Interval other) {
        return start <= other.start && other.end <= end && contig.equals(other.contig);
    }

    /** The part of {@code [from, to)} that lies in this interval, which must not be empty. */
    public Interval clip(long from, long to) {
        return new Interval(contig, (int) Math.max(start, from), (int) Math.min(end, to));
    }

    /** Another interval with a margin on each side, as far as this one reaches. */
    public Interval around(Interval other, long margin) {
        return clip(other.start - margin, other.end + margin);
    }

    /** This interval under whichever of the given names is a spelling of its contig; unchanged if none is. */
    public Interval respelled(Set<String> contigs) {
        for (String spelling : Contig.spellings(contig)) {
            if (contigs.contains(spelling)) {
                return new Interval(spelling, start, end);
            }
        }
        return this;
    }

    @Override
    public int compareTo(Interval other) {
        int byContig = contig.compareTo(other.contig);
        if (byContig != 0) {
            return byContig;
        }
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }

    /** The position as a genome browser shows it: 1-based and closed. */
    @Override
    public String toString() {
        return contig + ":" + (start + 1) + "-" + end;
    }
}
