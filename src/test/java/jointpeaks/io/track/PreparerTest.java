package jointpeaks.io.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import jointpeaks.genome.Contig;
import jointpeaks.genome.Sample;
import jointpeaks.io.SampleFile;
import jointpeaks.io.reads.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreparerTest {
    private static final ReadOptions SHORT = new ReadOptions(30, ReadOptions.Duplicates.MARKED, 10, false);

    private final List<String> messages = new ArrayList<>();

    @TempDir
    Path inputs;

    @TempDir
    Path folder;

    @Test
    void aBigWigIsUsedAsItIs() throws IOException {
        Path bigWig = Tracks.bigWig(inputs.resolve("a"), new Contig("c", 100));
        assertThat(prepare(bigWig, SHORT)).isEqualTo(bigWig);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void outputIsReusedUntilTheInputOrTheOptionsChange() throws IOException {
        Path reads = Files.writeString(inputs.resolve("a"), "c\t0\t5\t+\n");
        Path first = prepare(reads, SHORT);
        Files.setLastModifiedTime(first, FileTime.fromMillis(0));
        assertThat(Files.getLastModifiedTime(prepare(reads, SHORT))).isEqualTo(FileTime.fromMillis(0));
        assertThat(messages).last().asString().contains("reused");

        FileTime time = Files.getLastModifiedTime(reads);
        Files.setLastModifiedTime(Files.writeString(reads, "c\t1\t5\t+\n"), time);
        assertThat(Tracks.rows(prepare(reads, SHORT))).containsExactly("c 1 11 1");
        assertThat(Tracks.rows(prepare(reads, ReadOptions.DEFAULT))).containsExactly("c 1 201 1");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void whatACrashLeftIsReplaced() throws IOException {
        Path reads = Files.writeString(inputs.resolve("a"), "c\t0\t5\t+\n");
        Path output = prepare(reads, SHORT);
        byte[] whole = Files.readAllBytes(output);
        Files.writeString(output, "");
        Files.writeString(folder.resolve("." + output.getFileName() + ".partial"), "half");
        assertThat(prepare(reads, SHORT)).hasBinaryContent(whole);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    private Path prepare(Path input, ReadOptions options) throws IOException {
        SampleFile file = new SampleFile(new Sample("../odd/{name}*", "group", false), input, null);
        return Preparer.prepared(file, options, folder, messages::add).path();
    }
}
