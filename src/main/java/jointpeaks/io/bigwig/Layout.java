package jointpeaks.io.bigwig;

import jointpeaks.io.bytes.Format;

/** The fixed numbers of the bigWig format (Kent et al., Bioinformatics 26:2204, 2010). Sizes are in bytes. */
final class Layout {
    static final int MAGIC = Format.BIGWIG_MAGIC;
    static final int CONTIG_TREE_MAGIC = 0x78CA8C91;
    static final int INDEX_MAGIC = 0x2468ACE0;

    static final int HEADER = 64;
    static final int ZOOM_HEADER = 24;
    static final int SUMMARY = 40;
    static final int CONTIG_TREE_HEADER = 32;
    static final int INDEX_HEADER = 48;
    static final int NODE_HEADER = 4;
    static final int INDEX_LEAF_ITEM = 32;
    static final int INDEX_BRANCH_ITEM = 24;
    static final int SECTION_HEADER = 24;
    static final int ZOOM_RECORD = 32;

    static final int BED_GRAPH = 1;
    static final int VARIABLE_STEP = 2;
    static final int FIXED_STEP = 3;

    /**
     * Our one addition: room for text, padded with zeros, between the summary and the contig tree. No
     * offset points to it, so other readers never see it.
     */
    static final int NOTE = 512;

    static final String NOTE_TAG = "jointpeaks\n";

    private Layout() {}

    /** A contig's number and a position as one number, in the order of the index. */
    static long key(int contig, int position) {
        return (long) contig << 32 | Integer.toUnsignedLong(position);
    }
}
