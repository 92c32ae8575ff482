package jointpeaks.segment;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import jointpeaks.genome.Coverage;
import jointpeaks.genome.Interval;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's timing experiment: one sample with one peak in its middle third, and noise at every base. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ScalingBenchmark {
    @Param({"10", "100", "1000", "10000", "100000", "1000000"})
    public int bases;

    private int[] counts;

    @Setup
    public void simulate() {
        Random random = new Random(1);
        counts = new int[bases];
        for (int i = 0; i < bases; i++) {
            double mean = i >= bases / 3 && i < 2 * bases / 3 ? 10 : 2;
            // A Poisson count is the number of exponential waits that fit in its mean.
            for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                counts[i]++;
            }
        }
    }

    @Benchmark
    public Object exact() {
        return new ExactSolver().allModels(problem());
    }

    @Benchmark
    public Object zoom() {
        return new JointZoom(2).allModels(problem());
    }

    @Benchmark
    public Object peakSeg() {
        return PeakSeg.upTo(Coverage.ofBases(0, counts), 1);
    }

    private Problem problem() {
        return new Problem(new Interval("c", 0, bases), Coverage.ofBases(0, counts));
    }
}
