package jointpeaks.io.table;

import java.util.List;
import jointpeaks.genome.Interval;
import jointpeaks.learn.Annotation;

/**
 * One line of a label file as it was written, before its names and contig are looked up.
 *
 * @param line counted from 1
 * @param names one for a row of a table; any number for a line of text
 */
public record LabelEntry(int line, Interval region, Annotation annotation, Scope scope, List<String> names) {
    /** Which samples an entry labels. */
    public enum Scope {
        /** A row of a table: the sample that it names. */
        SAMPLE,
        /** A row of a table: the group that it names. */
        GROUP,
        /** A line of text: the groups that it names, and as {@code noPeaks} all others that the file names. */
        FILE
    }
}
