package jointpeaks.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import jointpeaks.InputException;
import jointpeaks.genome.Contig;
import jointpeaks.genome.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BedFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "track name=none\n", "chrom\tstart\tend\n"})
    void aFileMayHaveNoIntervals(String text) throws IOException {
        assertThat(BedFile.read(file(text))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void savedFormsAgree(SavedForm form) throws IOException {
        assertThat(BedFile.read(form.save("chr2\t5\t2000000000\ngi|1:x\t0\t7\n", folder)))
                .containsExactly(new Interval("chr2", 5, 2_000_000_000), new Interval("gi|1:x", 0, 7));
        assertThat(ChromSizes.read(form.save("2\t600000000\n1\t7\n", folder)))
                .containsExactly(new Contig("2", 600_000_000), new Contig("1", 7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr1\t100000\t200500\tpeak 1\t900\t.\t4.5\t9.1\t7.7\t120",
                "chr1\t100000\t200500\t\"5' end; open\t0\t+\t1\t2\t0,0,0\t2\t10,20,\t0,40,",
                "chrom,start,end\nchr1,\"100,000\",\"200,500\"",
                "chr1 100,000 200,500",
                "chr1;1,00000E+05;2.00500E+05",
                "chr1\t100000 200500",
                "browser position chr1:1-9\nchr1\t1e+05\t200500.0"
            })
    void spellingsAgree(String text) throws IOException {
        assertThat(BedFile.read(file(text))).containsExactly(new Interval("chr1", 100_000, 200_500));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    chr1 5 5 | line 1: the end, 5, must be above the start
                    chr1 -5 9 | is not a whole number from 0 up
                    chr1 1.5 9 | is not a whole number
                    chr1 5 9x>chr1 1 2 | line 1: expected chrom, start, end
                    chr1 1 2>chr1 5 | line 2: expected chrom, start, end
                    chr1:1-9>chr1 1 2 | line 1: expected chrom, start, end
                    chr1>chr2 | expected chrom, start, end
                    chr1,1,200,1,900 | the thousands in its numbers
                    chr1 1 2147483648 | above the limit
                    chr1 1 2>chr1 5 9>Total 6 11 | line 3: is a row of totals
                    seqnames start end width>chr1 1 9 9 | starts count from 1
                    """)
    void faultsAreNamed(String text, String message) {
        assertThatThrownBy(() -> BedFile.read(file(text.replace('>', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTruncatedGzipFileIsRefused() throws IOException {
        Path file = SavedForm.GZIP.save("chr1\t1\t2\n", folder);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length - 3));
        assertThatThrownBy(() -> BedFile.read(file)).hasMessageContaining("truncated or corrupt gzip");
    }

    @Test
    void sizesComeFromAFastaIndexButNotFromBed() throws IOException {
        assertThat(ChromSizes.read(file("chr1\t900\t6\t60\t61\n"))).containsExactly(new Contig("chr1", 900));
        assertThatThrownBy(() -> ChromSizes.read(file("chr1\t5\t900\n"))).hasMessageContaining("looks like BED");
        assertThatThrownBy(() -> ChromSizes.read(file("a\t5\na\t6\n"))).hasMessageContaining("listed before");
        assertThatThrownBy(() -> ChromSizes.read(file("a\t5\nGrand Total\t5\n")))
                .hasMessageContaining("row of totals");
        for (String length : new String[] {"", "n/a", "about 900"}) {
            assertThatThrownBy(() -> ChromSizes.read(file("chr1\t" + length + "\nchr2\t5\n")))
                    .hasMessageContaining("line 1: expected chrom, length");
        }
        assertThatThrownBy(() -> ChromSizes.read(file(""))).hasMessageContaining("lists no contig");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }
}
