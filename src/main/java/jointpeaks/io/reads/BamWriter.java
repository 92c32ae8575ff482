package jointpeaks.io.reads;

import htsjdk.samtools.BAMStreamWriter;
import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMException;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.SplittableRandom;
import jointpeaks.genome.Contig;

/**
 * Writes simulated single reads as a sorted BAM with its index. Their bases and qualities are made up, so
 * that the file costs a reader about as much as a real one.
 */
public final class BamWriter {
    private static final int MAPPING_QUALITY = 42;
    private static final byte[] BASES = {'A', 'C', 'G', 'T'};
    /** Binned, and mostly high, as recent sequencers give them. */
    private static final byte[] QUALITIES = {37, 37, 37, 37, 37, 37, 37, 37, 37, 37, 37, 37, 37, 25, 25, 11};

    private final SAMFileHeader header;
    private final BAMStreamWriter out;
    private final Cigar cigar;
    private final int readLength;
    private final SplittableRandom random = new SplittableRandom(1);
    private long reads;

    /** The caller closes the two streams, after {@link #finish}. */
    public BamWriter(OutputStream bam, OutputStream index, List<Contig> contigs, int readLength) {
        Log.setGlobalLogLevel(Log.LogLevel.ERROR);
        this.readLength = readLength;
        cigar = new Cigar(List.of(new CigarElement(readLength, CigarOperator.M)));
        header = new SAMFileHeader(new SAMSequenceDictionary(contigs.stream()
                .map(contig -> new SAMSequenceRecord(contig.name(), contig.length()))
                .toList()));
        header.setSortOrder(SAMFileHeader.SortOrder.coordinate);
        out = new BAMStreamWriter(bam, index, null, 0, header);
        out.writeHeader(header);
    }

    /** Adds a read that starts at a 0-based position. Reads come in order of the contig's index and the start. */
    public void add(int contig, int start, boolean reverse) throws IOException {
        byte[] bases = new byte[readLength];
        byte[] qualities = new byte[readLength];
        for (int i = 0; i < readLength; i++) {
            int bits = random.nextInt();
            bases[i] = BASES[bits & 3];
            qualities[i] = QUALITIES[bits >>> 28];
        }
        SAMRecord read = new SAMRecord(header);
        read.setReadName("simulated." + ++reads);
        read.setReferenceIndex(contig);
        read.setAlignmentStart(start + 1);
        read.setReadNegativeStrandFlag(reverse);
        read.setMappingQuality(MAPPING_QUALITY);
        read.setCigar(cigar);
        read.setReadBases(bases);
        read.setBaseQualities(qualities);
        try {
            out.writeAlignment(read);
        } catch (SAMException e) {
            throw unwrap(e);
        }
    }

    public void finish() throws IOException {
        try {
            out.finish(true);
        } catch (SAMException e) {
            throw unwrap(e);
        }
    }

    /** htsjdk hides a full disk in an unchecked exception. */
    private static IOException unwrap(SAMException e) {
        for (Throwable cause = e; cause != null; cause = cause.getCause()) {
            if (cause instanceof IOException failure) {
                return failure;
            }
        }
        throw e;
    }
}
