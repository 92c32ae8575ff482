package jointpeaks.io;

/**
 * What is known of a whole coverage file, whichever part of it is read.
 *
 * @param unit the value in the file that stands for one read
 * @param exact whether the values are whole multiples of the unit; if not, they were rescaled by rule
 * @param fragmentLength the bases that one read covers, recorded or estimated; always positive
 * @param total the sum of the counts over all bases
 */
public record TrackInfo(double unit, boolean exact, double fragmentLength, double total) {}
