package jointpeaks.segment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The least loss of the runs seen so far, as a function of the last segment's mean m.
 *
 * <p>It is continuous, and made of pieces {@code bases * m - reads * log m + constant}, one for each history
 * that is best somewhere. A history that is best nowhere can never be so again, and is forgotten: that is
 * functional pruning. A function with no pieces is infinite.
 */
final class CostFunction {
    private static final int MAX_NEWTON_STEPS = 200;
    private static final double NEWTON_TOLERANCE = 1e-12;

    /** A mean with its logarithm, so that neither is computed twice. */
    record Mean(double value, double log) {
        static Mean of(double value) {
            return new Mean(value, StrictMath.log(value));
        }
    }

    /**
     * The start of a segment, linked to the one before. Pieces share these lists, and the garbage collector
     * drops what no piece needs, so no table is kept for tracing back.
     *
     * @param tied whether the segment is held to the mean of the one before
     */
    record Change(int run, boolean tied, @Nullable Change previous) {}

    /** Piece i spans {@code edges[i]} to {@code edges[i + 1]}. */
    private Mean[] edges = new Mean[5];

    private double[] bases = new double[4];
    private double[] reads = new double[4];
    private double[] constants = new double[4];
    private Change[] histories = new Change[4];
    private int size;

    /** Becomes the cost of a first segment that is still empty. */
    void start(Mean lowest, Mean highest) {
        clear(lowest);
        append(highest, 0, 0, 0, new Change(0, false, null));
    }

    /** Extends the last segment of every history by a run. */
    void add(int length, int count) {
        for (int i = 0; i < size; i++) {
            bases[i] += length;
            reads[i] += (double) length * count;
        }
    }

    /** The history with the least loss at any mean. */
    Change best() {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            double cost = at(i, lowestPoint(i));
            if (cost < least) {
                least = cost;
                best = i;
            }
        }
        return histories[best];
    }

    /**
     * Becomes the cost of starting a segment at a run: the penalty, plus the least of {@code before} over the
     * means at or below m for a change up, and at or above m for a change down.
     */
    void setToChange(CostFunction before, int run, boolean up, double penalty) {
        clear(before.edges[up ? 0 : before.size]);
        double least = Double.POSITIVE_INFINITY;
        Change free = null;
        boolean falling = true;
        for (int step = 0; step < before.size; step++) {
            int i = up ? step : before.size - 1 - step;
            Mean entry = before.edges[up ? i : i + 1];
            Mean exit = before.edges[up ? i + 1 : i];
            Mean bottom = before.lowestPoint(i);
            double cost = before.at(i, bottom);
            if (free == null || cost < least) {
                double constant = before.constants[i];
                if (free != null && !falling && before.at(i, entry) > least) {
                    Mean crossing = root(before.bases[i], before.reads[i], constant - least, entry, bottom);
                    append(crossing, 0, 0, least + penalty, free);
                }
                // While the cost falls, the best earlier mean that is allowed is m itself.
                Change history = before.histories[i];
                append(bottom, before.bases[i], before.reads[i], constant + penalty, new Change(run, true, history));
                least = cost;
                free = new Change(run, false, history);
                falling = bottom.log == exit.log;
            } else {
                falling = false;
            }
            append(exit, 0, 0, least + penalty, free);
        }
        if (!up) {
            reverse();
        }
    }

    /** Becomes the lower of two other functions at each mean; {@code kept} where they are equal. */
    void setToLower(CostFunction kept, CostFunction rival) {
        if (kept.size == 0 || rival.size == 0) {
            CostFunction finite = kept.size == 0 ? rival : kept;
            clear(finite.edges[0]);
            for (int i = 0; i < finite.size; i++) {
                append(finite.edges[i + 1], finite, i);
            }
            return;
        }
        Mean from = kept.edges[0];
        clear(from);
        for (int i = 0, j = 0; i < kept.size && j < rival.size; ) {
            Mean keptEnd = kept.edges[i + 1];
            Mean rivalEnd = rival.edges[j + 1];
            Mean to = keptEnd.log <= rivalEnd.log ? keptEnd : rivalEnd;
            // The difference of two pieces is monotone on each side of its one turning point.
            double turn = (rival.reads[j] - kept.reads[i]) / (rival.bases[j] - kept.bases[i]);
            if (turn > from.value && turn < to.value) {
                Mean middle = between(Mean.of(turn), from, to);
                appendLower(kept, i, rival, j, from, middle);
                from = middle;
            }
            appendLower(kept, i, rival, j, from, to);
            from = to;
            i += keptEnd.log == to.log ? 1 : 0;
            j += rivalEnd.log == to.log ? 1 : 0;
        }
    }

    /** Appends the lower of two pieces over a span in which they cross at most once. */
    private void appendLower(CostFunction kept, int i, CostFunction rival, int j, Mean from, Mean to) {
        double a = rival.bases[j] - kept.bases[i];
        double b = rival.reads[j] - kept.reads[i];
        double c = rival.constants[j] - kept.constants[i];
        boolean rivalFirst = value(a, b, c, from) < 0;
        boolean rivalLast = value(a, b, c, to) < 0;
        if (rivalFirst != rivalLast) {
            append(root(a, b, c, from, to), rivalFirst ? rival : kept, rivalFirst ? j : i);
        }
        append(to, rivalLast ? rival : kept, rivalLast ? j : i);
    }

    /** Where {@code a m - b log m + c} is 0, between two means where it is monotone and changes sign. */
    private static Mean root(double a, double b, double c, Mean one, Mean other) {
        // In log m it is convex or concave, so from the steeper end Newton's method never overshoots.
        Mean x = Math.abs(a * one.value - b) >= Math.abs(a * other.value - b) ? one : other;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            double step = value(a, b, c, x) / (a * x.value - b);
            if (!Double.isFinite(step) || Math.abs(step) < NEWTON_TOLERANCE) {
                break;
            }
            Mean next = between(new Mean(StrictMath.exp(x.log - step), x.log - step), one, other);
            if (next.log == x.log) {
                break;
            }
            x = next;
        }
        return x;
    }

    private static Mean between(Mean mean, Mean one, Mean other) {
        Mean low = one.log <= other.log ? one : other;
        Mean high = one.log <= other.log ? other : one;
        return mean.log <= low.log ? low : mean.log >= high.log ? high : mean;
    }

    private static double value(double a, double b, double c, Mean mean) {
        return a * mean.value - b * mean.log + c;
    }

    private double at(int piece, Mean mean) {
        return value(bases[piece], reads[piece], constants[piece], mean);
    }

    private Mean lowestPoint(int piece) {
        double mean = reads[piece] / bases[piece];
        Mean from = edges[piece];
        Mean to = edges[piece + 1];
        return mean <= from.value ? from : mean >= to.value ? to : between(Mean.of(mean), from, to);
    }

    private void clear(Mean firstEdge) {
        size = 0;
        edges[0] = firstEdge;
    }

    private void append(Mean to, CostFunction source, int piece) {
        append(to, source.bases[piece], source.reads[piece], source.constants[piece], source.histories[piece]);
    }

    /** Leaves out an empty piece, and lengthens the last one if it has the same history. */
    @SuppressWarnings("ReferenceEquality") // one object stands for one history, and equals would walk the list
    private void append(Mean to, double a, double b, double c, Change history) {
        if (to.log == edges[size].log) {
            return;
        }
        if (size == 0 || histories[size - 1] != history) {
            if (size == bases.length) {
                edges = Arrays.copyOf(edges, 2 * size + 1);
                bases = Arrays.copyOf(bases, 2 * size);
                reads = Arrays.copyOf(reads, 2 * size);
                constants = Arrays.copyOf(constants, 2 * size);
                histories = Arrays.copyOf(histories, 2 * size);
            }
            bases[size] = a;
            reads[size] = b;
            constants[size] = c;
            histories[size++] = history;
        }
        edges[size] = to;
    }

    private void reverse() {
        reverse(edges, size + 1);
        reverse(histories, size);
        reverse(bases, size);
        reverse(reads, size);
        reverse(constants, size);
    }

    private static <T> void reverse(T[] values, int length) {
        for (int i = 0, j = length - 1; i < j; i++, j--) {
            T value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }

    private static void reverse(double[] values, int length) {
        for (int i = 0, j = length - 1; i < j; i++, j--) {
            double value = values[i];
            values[i] = values[j];
            values[j] = value;
        }
    }
}
