package jointpeaks.segment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.infra.Blackhole;

/** All models of all real problems, from rows in memory, so the prefix sums are part of the cost. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class SolverBenchmark {
    @Param("../shared/data/windows")
    public String folder;

    private List<RealWindow> windows;

    @Setup
    public void read() throws IOException {
        windows = RealWindow.all(Path.of(folder));
    }

    @Benchmark
    public void exact(Blackhole sink) {
        windows.forEach(window -> sink.consume(new ExactSolver().allModels(window.problem())));
    }

    @Benchmark
    public void zoom(Blackhole sink) {
        windows.forEach(window -> sink.consume(new JointZoom(2).allModels(window.problem())));
    }
}
