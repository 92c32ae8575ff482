package jointpeaks.io.reads;

import java.util.Locale;

/** Why a read is not counted, in the order of testing. Results and prepared files give the names in lower case. */
enum Dropped {
    /** A secondary or supplementary alignment. */
    SECONDARY,
    UNMAPPED,
    FAILED_QC,
    IMPROPER_PAIR,
    LOW_MAPQ,
    DUPLICATE,
    TOO_LONG,
    /** An unflagged copy beyond those that the local depth makes likely. */
    EXCESS_COPY,
    OFF_CONTIG;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
