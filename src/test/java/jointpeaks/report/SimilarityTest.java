package jointpeaks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SimilarityTest {
    @Test
    void correlatesTheRootsWhateverTheDepth() {
        Similarity similarity = new Similarity(4, 3);
        similarity.add(new double[] {1, 7, 1, 5});
        similarity.add(new double[] {4, 28, 9, 5});
        similarity.add(new double[] {9, 63, 4, 5});
        assertThat(similarity.between(0, 1)).isCloseTo(1, within(1e-12));
        assertThat(similarity.between(2, 0)).isCloseTo(0.5, within(1e-12));
        assertThat(similarity.between(0, 3)).isZero();
    }

    @Test
    void clustersAsMergingTheClosestPairDoes() {
        Random random = new Random(1);
        for (int count = 1; count < 25; count++) {
            double[][] distances = new double[count][count];
            List<Set<Integer>> nodes = new ArrayList<>();
            for (int a = 0; a < count; a++) {
                nodes.add(Set.of(a));
                for (int b = 0; b < a; b++) {
                    distances[a][b] = random.nextDouble();
                    distances[b][a] = distances[a][b];
                }
            }
            List<Set<Integer>> expected = closestFirst(distances, nodes);
            double[][] copy = Arrays.stream(distances).map(double[]::clone).toArray(double[][]::new);
            for (Clustering.Merge merge : Clustering.byAverageLinkage(copy)) {
                Set<Integer> left = nodes.get(merge.left());
                Set<Integer> right = nodes.get(merge.right());
                assertThat(merge.distance()).isCloseTo(mean(distances, left, right), within(1e-12));
                nodes.add(union(left, right));
            }
            assertThat(nodes).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void clustersEqualItems() {
        assertThat(Clustering.byAverageLinkage(new double[50][50])).hasSize(49);
    }

    private static List<Set<Integer>> closestFirst(double[][] distances, List<Set<Integer>> leaves) {
        List<Set<Integer>> all = new ArrayList<>(leaves);
        List<Set<Integer>> open = new ArrayList<>(leaves);
        while (open.size() > 1) {
            List<Set<Integer>> best = List.of(open.get(0), open.get(1));
            for (Set<Integer> a : open) {
                for (Set<Integer> b : open) {
                    if (!a.equals(b) && mean(distances, a, b) < mean(distances, best.get(0), best.get(1))) {
                        best = List.of(a, b);
                    }
                }
            }
            open.removeAll(best);
            open.add(union(best.get(0), best.get(1)));
            all.add(open.get(open.size() - 1));
        }
        return all;
    }

    private static double mean(double[][] distances, Set<Integer> some, Set<Integer> others) {
        return some.stream()
                .flatMapToDouble(a -> others.stream().mapToDouble(b -> distances[a][b]))
                .average()
                .orElseThrow();
    }

    private static Set<Integer> union(Set<Integer> some, Set<Integer> others) {
        Set<Integer> union = new HashSet<>(some);
        union.addAll(others);
        return union;
    }
}
