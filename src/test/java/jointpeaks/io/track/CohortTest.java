package jointpeaks.io.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import jointpeaks.InputException;
import jointpeaks.SharedData;
import jointpeaks.genome.Contig;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import jointpeaks.io.bigwig.BigWigWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CohortTest {
    private static final Path LABELS = Path.of("labels.txt");

    private final List<String> messages = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void anEmptySampleIsZeroWithAWarning() throws IOException {
        Path full = Tracks.bigWig(folder.resolve("full"), new Contig("chr1", 100));
        try (Cohort cohort = Tracks.open(messages::add, text("empty", ""), full)) {
            assertThat(cohort.reader().read(0, new Interval("chr1", 0, 100)).sum(0, 100))
                    .isZero();
            assertThat(messages).containsExactly("warning: sample 'empty' has no coverage");
        }
    }

    @Test
    void anyRangeHasTheRunsThatWereWritten() throws IOException {
        int[] counts = Tracks.pileUp(600_000, 1);
        // Rows of any length, with zeros written or left out, and equal neighbours unmerged.
        Random random = new Random(2);
        Path bigWig = folder.resolve("bigWig");
        StringBuilder rows = new StringBuilder();
        try (BigWigWriter out = new BigWigWriter(bigWig, List.of(new Contig("chr1", counts.length)))) {
            for (int start = 0, end = 1; start < counts.length; end++) {
                if (end == counts.length || counts[end] != counts[start] || random.nextInt(80) == 0) {
                    if (counts[start] > 0 || random.nextBoolean()) {
                        out.add(0, start, end, counts[start]);
                        rows.append("chr1\t" + start + "\t" + end + "\t" + counts[start] + "\n");
                    }
                    start = end;
                }
            }
            out.finish();
        }
        try (Cohort cohort = Tracks.open(bigWig, text("bedGraph", rows.toString()))) {
            assertThat(cohort.info(0)).isEqualTo(cohort.info(1));
            Cohort.Reader reader = cohort.reader();
            for (int trial = 0; trial < 400; trial++) {
                int start = random.nextInt(counts.length);
                int end = Math.min(counts.length, start + 1 + random.nextInt(1 << random.nextInt(19)));
                int[] expected = Arrays.copyOfRange(counts, start, end);
                Coverage coverage = reader.read(trial % 2, new Interval("chr1", start, end));
                assertThat(Arrays.mismatch(Tracks.bases(coverage), expected)).isEqualTo(-1);
                assertThat(coverage.runs())
                        .isEqualTo(Coverage.ofBases(start, expected).runs());
            }
        }
    }

    @Test
    void meansComeFromRunsOrZoomLevels() throws IOException {
        int[] counts = Tracks.pileUp(1 << 20, 3);
        try (Cohort cohort = Tracks.open(Tracks.bigWig(folder.resolve("a"), counts, count -> count * 0.37))) {
            for (int bins : new int[] {4, 64, 4096}) {
                double[] means = cohort.reader().means(0, new Interval("chr1", 0, counts.length), bins);
                int width = counts.length / bins;
                for (int bin = 0; bin < bins; bin++) {
                    double sum = Arrays.stream(counts, bin * width, (bin + 1) * width)
                            .sum();
                    assertThat(means[bin]).isCloseTo(sum / width, within(1e-4));
                }
            }
        }
    }

    @Test
    void namesWithAndWithoutChrAreOneContig() throws IOException {
        Path ucsc = Tracks.bigWig(folder.resolve("ucsc"), new Contig("chrM", 50), new Contig("chr1", 100));
        Path ensembl = Tracks.bigWig(folder.resolve("ensembl"), new Contig("1", 100), new Contig("MT", 50));
        try (Cohort cohort = Tracks.open(messages::add, ucsc, ensembl)) {
            assertThat(cohort.contigs()).containsExactly(new Contig("chr1", 100), new Contig("chrM", 50));
            assertThat(cohort.reader().read(1, new Interval("chrM", 0, 50)).sum(0, 50))
                    .isEqualTo(10);
            assertThat(cohort.resolve(new Interval("1", 90, 200), LABELS)).isEqualTo(new Interval("chr1", 90, 100));
            assertThat(cohort.resolve(new Interval("MT", 0, 5), LABELS).contig())
                    .isEqualTo("chrM");
            assertThat(messages).hasSize(2);
            assertThatThrownBy(() -> cohort.resolve(new Interval("chr2", 0, 5), LABELS))
                    .hasMessageContainingAll("labels.txt", "'chr2'", "chrM, chr1");
            assertThatThrownBy(() -> cohort.resolve(new Interval("chr1", 100, 105), LABELS))
                    .hasMessageContainingAll("chr1:101-105", "only 100 bases");
        }
    }

    @Test
    void oneFileMayHaveBothSpellings() throws IOException {
        try (Cohort cohort = Tracks.open(text("a", "1\t0\t5\t1\n"), text("b", "chr1\t0\t5\t2\n1\t0\t5\t3\n"))) {
            assertThat(cohort.contigs()).extracting(Contig::name).containsExactly("1", "chr1");
            assertThat(cohort.reader().read(1, new Interval("1", 0, 5)).count(0))
                    .isEqualTo(3);
        }
    }

    @Test
    void otherAssembliesAreRefused() throws IOException {
        Path first = Tracks.bigWig(folder.resolve("first"), new Contig("chr1", 100));
        Path longer = Tracks.bigWig(folder.resolve("longer"), new Contig("chr1", 101));
        Path refseq = Tracks.bigWig(folder.resolve("refseq"), new Contig("NC_000001.11", 100));
        Path beyond = text("beyond", "chr1\t50000\t50001\t1\n");
        assertThatThrownBy(() -> Tracks.open(first, longer))
                .hasMessageContainingAll("different assemblies", "100 bases in 'first'", "101 in 'longer'");
        assertThatThrownBy(() -> Tracks.open(first, first, refseq, refseq))
                .hasMessageContainingAll("share no contig", "has chr1", "has NC_000001.11");
        assertThatThrownBy(() -> Tracks.open(beyond, first)).hasMessageContaining("at least 50001");
    }

    @Test
    void aBedGraphIsZeroPastItsLastRow() throws IOException {
        try (Cohort cohort = Tracks.open(text("a", "gi|1|x:2\t2\t4\t7\n"))) {
            Interval range = cohort.resolve(new Interval("gi|1|x:2", 3, 6), LABELS);
            assertThat(Tracks.bases(cohort.reader().read(0, range))).containsExactly(7, 0, 0);
        }
    }

    @Test
    void manyScaffoldsAndTheLongestContigWork() throws IOException {
        Contig[] contigs = IntStream.range(0, 300_000)
                .mapToObj(number -> new Contig("s" + number, Integer.MAX_VALUE - number))
                .toArray(Contig[]::new);
        Path path = folder.resolve("a");
        try (BigWigWriter out = new BigWigWriter(path, List.of(contigs))) {
            for (int number = 0; number < contigs.length; number += 4) {
                out.add(number, contigs[number].length() - 10, contigs[number].length(), number + 1);
            }
            out.finish();
        }
        try (Cohort cohort = Tracks.open(path, path)) {
            assertThat(cohort.contigs()).hasSize(contigs.length);
            for (int number : new int[] {0, 65_536, 299_996}) {
                Coverage coverage = cohort.reader().read(1, contigs[number].whole());
                assertThat(coverage.sum(0, coverage.end())).isEqualTo(10L * (number + 1));
            }
        }
    }

    @Test
    void readsMustBePreparedFirst() throws IOException {
        Path reads = text("reads", "chr1\t0\t50\tN\t0\t+\n");
        assertThatThrownBy(() -> Tracks.open(reads))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("run prepare-coverage");
    }

    @Test
    void bothByteOrdersAndUncompressedBlocksReadAlike() throws IOException {
        assertThat(Tracks.rows(SharedData.path("formats/derived/big_endian.bw")))
                .containsExactly("chr1 0 100 1", "chr1 100 250 7", "chr1 400 1000 2")
                .isEqualTo(Tracks.rows(SharedData.path("formats/derived/little_endian.bw")));
        assertThat(Tracks.rows(SharedData.path("formats/bigwig/bbijs_uncompressed.bw")))
                .isNotEmpty()
                .isEqualTo(Tracks.rows(SharedData.path("formats/bigwig/bbijs_volvox.bw")));
    }

    @Test
    void realScaledTracksAreCountsAgain() throws IOException {
        for (var row : SharedData.table(SharedData.path("broad/samples.tsv"))) {
            Path path = SharedData.path("broad/" + row.get("path"));
            assertThat(Tracks.rows(path)).anyMatch(run -> run.endsWith(" 1"));
            assertThat(Tracks.info(path).exact()).isTrue();
        }
        Path huge = SharedData.path("windows/huge_counts/hTH17_DS11039.bedGraph.gz");
        assertThat(Tracks.rows(huge)).contains("chrW 35678265 35678405 17727800");
    }

    private Path text(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
