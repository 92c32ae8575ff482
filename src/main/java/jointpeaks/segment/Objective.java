package jointpeaks.segment;

import java.util.Arrays;

/**
 * What a search maximises: one or more functions of the samples' gains. Each is convex and never falls
 * as a gain rises, so it turns bounds on the gains at a box's corners into a bound for the box.
 */
sealed interface Objective {
    /** The values to beat before any peak is known, one for each function. */
    double[] baseline();

    /** Raises each of {@code values} to its function of the gains, where that is higher. */
    void raise(double[] gains, double[] values);

    /** For each p, the sum of the p largest gains. Not for sharing between threads. */
    final class LargestGains implements Objective {
        /** Samples by falling gain at the last call. The next call's order is much the same. */
        private final int[] order;

        LargestGains(int samples) {
            order = new int[samples];
            Arrays.setAll(order, s -> s);
        }

        @Override
        public double[] baseline() {
            double[] values = new double[order.length];
            Arrays.fill(values, Problem.INFEASIBLE);
            return values;
        }

        @Override
        public void raise(double[] gains, double[] values) {
            for (int i = 1; i < order.length; i++) {
                int sample = order[i];
                int place = i;
                for (; place > 0 && gains[order[place - 1]] < gains[sample]; place--) {
                    order[place] = order[place - 1];
                }
                order[place] = sample;
            }
            double sum = 0;
            for (int i = 0; i < order.length; i++) {
                sum += gains[order[i]];
                if (sum > values[i]) {
                    values[i] = sum;
                }
            }
        }
    }

    /** The sum of what each sample gains above the penalty. */
    record PenalisedGain(double penalty) implements Objective {
        @Override
        public double[] baseline() {
            return new double[1];
        }

        @Override
        public void raise(double[] gains, double[] values) {
            double sum = 0;
            for (double gain : gains) {
                sum += Math.max(0, gain - penalty);
            }
            values[0] = Math.max(values[0], sum);
        }
    }
}
