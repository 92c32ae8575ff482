package jointpeaks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Hierarchical clustering. */
final class Clustering {
    private Clustering() {}

    /** Of n items, nodes below n are the items, and node n + i is the result of merge i. */
    record Merge(int left, int right, double distance) {}

    /** UPGMA, by the nearest-neighbour chain, in quadratic time. The symmetric matrix is overwritten. */
    static List<Merge> byAverageLinkage(double[][] distances) {
        int count = distances.length;
        int[] nodes = new int[count];
        Arrays.setAll(nodes, item -> item);
        int[] sizes = new int[count];
        Arrays.fill(sizes, 1);
        // A cluster lives in the row of its first item, so row 0 is always in use.
        int[] chain = new int[count];
        int length = 0;
        List<Merge> merges = new ArrayList<>();
        while (merges.size() < count - 1) {
            length = Math.max(1, length);
            int last = chain[length - 1];
            int previous = length > 1 ? chain[length - 2] : -1;
            int nearest = previous;
            for (int other = 0; other < count; other++) {
                if (other != last
                        && sizes[other] > 0
                        && (nearest < 0 || distances[last][other] < distances[last][nearest])) {
                    nearest = other;
                }
            }
            if (nearest != previous) {
                chain[length++] = nearest;
                continue;
            }
            length -= 2;
            int kept = Math.min(last, nearest);
            int gone = Math.max(last, nearest);
            merges.add(new Merge(nodes[kept], nodes[gone], distances[kept][gone]));
            for (int other = 0; other < count; other++) {
                distances[kept][other] = (sizes[kept] * distances[kept][other] + sizes[gone] * distances[gone][other])
                        / (sizes[kept] + sizes[gone]);
                distances[other][kept] = distances[kept][other];
            }
            sizes[kept] += sizes[gone];
            sizes[gone] = 0;
            nodes[kept] = count + merges.size() - 1;
        }
        return merges;
    }
}
