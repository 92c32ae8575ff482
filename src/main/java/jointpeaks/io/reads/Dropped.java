package jointpeaks.io.reads;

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
    OFF_CONTIG
}
