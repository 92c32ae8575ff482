package jointpeaks.io.reads;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadSorterTest {
    private record Entry(int contig, long key) {}

    @ParameterizedTest
    @CsvSource({
        "0, 10, 1, 1",
        "30000, 100000, 3, 20",
        "30000, 5000, 1, 20",
        "30000, 7001, 3, 1000000",
        "3000, 7, 900, 5"
    })
    void keysComeBackInOrder(int count, int batchSize, int contigs, int disorder, @TempDir Path folder)
            throws IOException {
        Random random = new Random(count + batchSize);
        List<Entry> added = new ArrayList<>();
        try (ReadSorter sorter = new ReadSorter(folder.resolve("scratch"), batchSize)) {
            for (int i = 0; i < count; i++) {
                Entry entry = new Entry(random.nextInt(contigs), (long) (i / 2 + random.nextInt(disorder)) << 32);
                added.add(entry);
                sorter.add(entry.contig, entry.key);
            }
            added.sort(Comparator.comparingInt(Entry::contig).thenComparingLong(Entry::key));
            sorter.forEach((contig, key) -> false);
            List<Entry> sorted = new ArrayList<>();
            sorter.forEach((contig, key) -> sorted.add(new Entry(contig, key)));
            assertThat(sorted).isEqualTo(added);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
