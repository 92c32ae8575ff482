package jointpeaks.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void ordinaryNamesAreUnchanged() {
        List<String> names = List.of("bcell_MS010302", "H3K4me3-rep.1", "CD4+", "007");
        assertThat(names.stream().map(Names::cell)).isEqualTo(names);
        assertThat(Names.fileNames(names)).isEqualTo(names);
    }

    @Test
    void noCellIsAFormula() {
        assertThat(Stream.of("=1+1", "+dox", "-dox", "@a", "'-dox", "5\" dish", "=\"x\"", "T cell")
                        .map(Names::cell))
                .containsExactly(
                        "'=1+1", "'+dox", "'-dox", "'@a", "''-dox", "\"5\"\" dish\"", "\"'=\"\"x\"\"\"", "T cell");
    }

    @Test
    void fileNamesAreSafeAndDistinct() {
        assertThat(Names.fileNames(
                        List.of("a/b", "a_b", "A_B", "../x", "-rf", "nul", "M\u00fcller", "\u809d", "a b", "a_b_2")))
                .containsExactly("a_b_3", "a_b", "A_B_4", "_._x", "_rf", "_nul", "Muller", "u809d", "a_b_5", "a_b_2");
        assertThat(Names.fileNames(List.of("\u809d".repeat(200))).get(0)).hasSize(Names.MAX_LENGTH);
    }
}
