package jointpeaks.learn;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import jointpeaks.genome.Groups;
import jointpeaks.genome.Interval;
import jointpeaks.segment.JointModel;
import jointpeaks.segment.PenaltyPath;
import org.jspecify.annotations.Nullable;

/** The rule that turns a problem's models into a call. */
public sealed interface Penalty {
    /** The kinds, from the simplest. */
    enum Kind {
        CONSTANT,
        JOINT,
        SAMPLE;

        /** The names of the features that this kind weighs. */
        public List<String> features() {
            return switch (this) {
                case CONSTANT -> List.of();
                case JOINT -> CountSummary.FEATURE_NAMES;
                case SAMPLE -> SampleFeatures.NAMES;
            };
        }

        /** The penalty of this kind with a function of its features. */
        public Penalty of(LinearFunction function) {
            return switch (this) {
                case CONSTANT -> new Constant(StrictMath.exp(function.intercept()));
                case JOINT -> new Joint(function);
                case SAMPLE -> new PerSample(function);
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Kind kind();

    /** The penalty per peak that selects a problem's model, and so the position of its peak. */
    double lambda(List<CountSummary> summaries);

    /** Whether {@link #lambda} needs the summaries. */
    default boolean usesSummaries() {
        return kind() == Kind.JOINT;
    }

    /** The samples that have the selected model's peak. */
    default BitSet samples(Example example, JointModel selected, Groups groups) {
        BitSet samples = new BitSet();
        for (int sample : selected.samples()) {
            samples.set(sample);
        }
        return samples;
    }

    /** Null where no sample has a peak. */
    default @Nullable Call call(Example example, Groups groups) {
        if (example.solved().models().isEmpty()) {
            return null;
        }
        JointModel selected = PenaltyPath.select(example.solved().models(), lambda(example.summaries()))
                .orElse(null);
        if (selected == null) {
            return null;
        }
        BitSet samples = samples(example, selected, groups);
        return samples.isEmpty()
                ? null
                : new Call(selected.peak(), samples, example.evidenceFor(selected.peak()), selected.gap());
    }

    /** One λ everywhere. */
    record Constant(double lambda) implements Penalty {
        @Override
        public Kind kind() {
            return Kind.CONSTANT;
        }

        @Override
        public double lambda(List<CountSummary> summaries) {
            return lambda;
        }
    }

    /** The paper's: log λ is a function of the problem's features, which are sums over its samples. */
    record Joint(LinearFunction logLambda) implements Penalty {
        @Override
        public Kind kind() {
            return Kind.JOINT;
        }

        /** A feature that was finite in training may not be so here, as in an empty sample. Then nothing is called. */
        @Override
        public double lambda(List<CountSummary> summaries) {
            double lambda = StrictMath.exp(logLambda.apply(CountSummary.features(summaries)));
            return Double.isNaN(lambda) ? Double.POSITIVE_INFINITY : lambda;
        }
    }

    /**
     * The peak is where all the samples together gain most. A sample has it where its score is above 0 and, whatever
     * its group shows, its own coverage is above its background.
     */
    record PerSample(LinearFunction score) implements Penalty {
        /**
         * What a sample's group must show at the peak, summed over its samples. Scores weigh ratios, and in a
         * shallow sample a few stray reads are many times the background.
         */
        private static final double MIN_LOG_RATIO = 5;

        @Override
        public Kind kind() {
            return Kind.SAMPLE;
        }

        @Override
        public double lambda(List<CountSummary> summaries) {
            return 0;
        }

        @Override
        public BitSet samples(Example example, JointModel selected, Groups groups) {
            Interval peak = selected.peak();
            List<Evidence> evidence = example.evidenceFor(peak);
            double[] scores = scores(example, peak, groups);
            double[] support = groups.sums(evidence.stream()
                    .mapToDouble(own -> own.background().logRatio(own.sum(), peak.length()))
                    .toArray());
            BitSet samples = new BitSet();
            for (int s = 0; s < scores.length; s++) {
                boolean seen = evidence.get(s).height(peak) > 1 && support[groups.of(s)] >= MIN_LOG_RATIO;
                samples.set(s, seen && scores[s] > 0);
            }
            return samples;
        }

        /** Each sample's score at a selectable peak. Near 0 the call is in doubt; beyond ±1 it is clear. */
        public double[] scores(Example example, Interval peak, Groups groups) {
            return Arrays.stream(SampleFeatures.of(example, peak, groups))
                    .mapToDouble(score::apply)
                    .toArray();
        }
    }
}
