package jointpeaks.io.table;

import static jointpeaks.learn.Annotation.NO_PEAKS;
import static jointpeaks.learn.Annotation.PEAKS;
import static jointpeaks.learn.Annotation.PEAK_START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jointpeaks.InputException;
import jointpeaks.SharedData;
import jointpeaks.genome.Interval;
import jointpeaks.genome.Sample;
import jointpeaks.io.SampleFile;
import jointpeaks.learn.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelFileTest {
    private static final List<Sample> SAMPLES = List.of(
            new Sample("k1", "kidney", false),
            new Sample("k2", "kidney", false),
            new Sample("t1", "T cell", false),
            new Sample("in", "Input", true));
    private static final Interval FIRST = new Interval("chr1", 1_233_999, 1_235_500);
    private static final Interval SECOND = new Interval("chr2", 0, 100);

    @TempDir
    Path folder;

    private final List<String> log = new ArrayList<>();

    @Test
    void anEmptyFileHasNoLabels() throws IOException {
        assertThat(read("")).isEmpty();
        assertThat(read("chrom,start,end,annotation,group\n")).isEmpty();
        assertThat(log).hasSize(2).allMatch(message -> message.endsWith("holds no labels"));
    }

    @Test
    void textGivesNoPeaksToTheOtherGroupsOfItsFileAlone() throws IOException {
        assertThat(read("chr2:1-100 peaks \"T cell\"\n\nchr1:1,234,000-1,235,500 peakStart kidney\n"))
                .containsExactly(
                        new Label(FIRST, PEAK_START, 0),
                        new Label(FIRST, PEAK_START, 1),
                        new Label(FIRST, NO_PEAKS, 2),
                        new Label(SECOND, NO_PEAKS, 0),
                        new Label(SECOND, NO_PEAKS, 1),
                        new Label(SECOND, PEAKS, 2));
        assertThat(log).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chr1:1234000-1235500 peakStart kidney",
                "  chr1:1,234,000 \u2013 1,235,500\tPEAKSTART\tkidney\t\t",
                "chr1:1.234.000\u22121.235.500 peak_start kidney # clear",
                "chr1:1 234 000-1\u00a0235\u00a0500 peak start k1, k2",
                "chr1:1'234'000..1'235'500;peakStart;kidney;",
                "\"chr1:1,234,000-1,235,500\",peakStart,kidney,\"\"",
                "\"chr1:1,234,000-1,235,500 peakStart kidney\",,",
                "My H3K4me3 peaks\ntrack name=x\n# chrom start end\nchr1:1234000-1235500 peakStart \u201ckidney\u201d",
                "chr1:1234000-1235500 peakStart kidney\nchr1:1234000-1235500 peakStart kidney",
                "chrom\tstart\tend\tannotation\tgroup\nchr1\t1233999\t1235500\tpeakStart\tkidney",
                "#chrom start end annotation group\nchr1  1233999.0 1.2355e+06 peakStart kidney",
                "Note,Sample,Chrom,Start,End,Annotation\n\"two\nlines\",k2,chr1,\"1,233,999\",1235500,peakstart\n"
                        + ",k1,chr1,1233999,1235500,Peak Start"
            })
    void spellingsAgree(String text) throws IOException {
        assertThat(read(text)).containsExactly(new Label(FIRST, PEAK_START, 0), new Label(FIRST, PEAK_START, 1));
    }

    @ParameterizedTest
    @EnumSource
    void savedFormsAgree(SavedForm form) throws IOException {
        String table = "chrom\tstart\tend\tannotation\tsample\nchr2\t0\t100\tpeaks\tk1\nchr2\t0\t100\tnoPeaks\tk2\n";
        String text = "chr2:1\u2013100\tpeaks\tk1\nchr2:1-100\tnoPeaks\tk2\n";
        assertThat(read(form.save(table, folder))).isEqualTo(read(table)).hasSize(2);
        assertThat(read(form.save(text, folder))).isEqualTo(read(text)).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    chr1:1-9 peaks kidny | line 1: the sample sheet has no group 'kidny'; the nearest is 'kidney'
                    chr1:1-9 peaks Tcell | the nearest is '"T cell"'
                    chr1:1-9 peek kidney | 'peek' is not an annotation
                    chr1:1-9 | the annotation is missing
                    chr1:1-9 peaks | no line says which groups have a peak
                    chr1:9-1 peaks kidney | ends no earlier
                    chr1:0-9 peaks kidney | starts at 1
                    chr1:1-3000000000 peaks kidney | above the limit
                    chr1:1,00-900 peaks kidney/chr1:1-9 peaks kidney | line 1: 'chr1:1,00-900 peaks kidney' is not
                    chr1 1 9 peaks kidney/chr1:1-9 peaks kidney | line 1: 'chr1 1 9 peaks kidney' is not a label
                    chr1:1-9 peaks kidney/and so on | line 2: 'and so on' is not a label
                    chrom,start,end,annotation/chr1,1,9,peaks | a column is missing
                    chrom,start,end,annotation,sample/chr1,1,9,peaks,k3 | no sample 'k3'; the nearest is 'k1'
                    chrom,start,end,annotation,sample/chr1,1,9,peaks, | names no sample or group
                    chrom,start,end,annotation,sample/chr1,1,000,9,000,peaks,k1 | has 7 cells
                    chrom;start;end;annotation;sample/chr1;1;3,35E+07;peaks;k1 | rounded by a spreadsheet
                    chrom;start;end;annotation;sample/chr1;1;100.000;peaks;k1 | a decimal point or a thousands
                    """)
    void faultsAreNamed(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void noPeaksAloneIsForEverySample() throws IOException {
        assertThat(read("chr2:1-100 noPeaks")).extracting(Label::sample).containsExactly(0, 1, 2, 3);
    }

    @Test
    void contradictionsAreKeptWithAWarning() throws IOException {
        assertThat(read("chr2:1-100 peaks k1\nchr2:1-500 noPeaks\nchr2:1-50 noPeaks\nchr2:400-600 peaks k1"))
                .hasSize(4);
        assertThat(log).singleElement().asString().contains("line 1: peaks at chr2:1-100 contradicts", "line 2)");
    }

    @Test
    void contigsAreOpaqueAndResolvedBeforeSorting() throws IOException {
        Path file = Files.writeString(folder.resolve("l"), "HLA-A*01:01|x:5-9 peaks k1\nb:1-2 peaks k1");
        List<Label> labels = LabelFile.read(
                List.of(file),
                SAMPLES,
                (region, source) -> region.contig().equals("b") ? new Interval("B", 0, 2) : region,
                log::add);
        assertThat(labels)
                .extracting(Label::region)
                .containsExactly(new Interval("B", 0, 2), new Interval("HLA-A*01:01|x", 4, 9));
    }

    @Test
    void entriesKeepTheirLines() throws IOException {
        Path file = Files.writeString(folder.resolve("l"), "# mine\r\n\r\nchr2:1-100 peaks a b\r\n");
        assertThat(LabelParser.parse(file, log::add))
                .containsExactly(new LabelEntry(3, SECOND, PEAKS, LabelEntry.Scope.FILE, List.of("a", "b")));
    }

    @ParameterizedTest
    @CsvSource({"broad, 280", "sharp, 64"})
    void realTextEqualsItsTable(String set, int count) throws IOException {
        Path data = SharedData.path(set);
        List<Sample> samples = SampleSheet.read(data.resolve("samples.tsv"), log::add).stream()
                .map(SampleFile::sample)
                .toList();
        assertThat(read(data.resolve("labels.txt"), samples))
                .hasSize(count)
                .isEqualTo(read(data.resolve("labels.tsv"), samples));
    }

    private List<Label> read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("labels"), text));
    }

    private List<Label> read(Path file) throws IOException {
        return read(file, SAMPLES);
    }

    private List<Label> read(Path file, List<Sample> samples) throws IOException {
        return LabelFile.read(List.of(file), samples, (region, source) -> region, log::add);
    }
}
