package jointpeaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static final List<Integer> TASKS = IntStream.range(0, 2000).boxed().toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void eachThreadKeepsItsOwnWork(int threads) throws IOException {
        AtomicInteger made = new AtomicInteger();
        Supplier<Workers.Work<Integer, Integer>> newWork = () -> {
            made.incrementAndGet();
            Thread owner = Thread.currentThread();
            return task -> owner.equals(Thread.currentThread()) ? task : -1;
        };
        List<Integer> results = new ArrayList<>();
        Workers.mapWithState(TASKS, threads, newWork, results::add);
        assertThat(results).isEqualTo(TASKS);
        assertThat(made).hasValueBetween(1, threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void fewTasksAreMadeAheadOfTheirResults(int threads) throws IOException {
        AtomicInteger made = new AtomicInteger();
        List<Integer> leads = new ArrayList<>();
        Workers.Tasks<Integer> tasks = () -> made.get() < TASKS.size() ? made.getAndIncrement() : null;
        Workers.mapWithState(tasks, threads, () -> task -> task, (Integer task) -> leads.add(made.get() - task));
        assertThat(leads).hasSameSizeAs(TASKS).allMatch(lead -> lead <= 10 * threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theFirstFailureFollowsTheResultsBeforeIt(int threads) {
        Workers.Work<Integer, Integer> work = task -> {
            if (task >= 100) {
                throw new IOException("task " + task);
            }
            return task;
        };
        List<Integer> results = new ArrayList<>();
        assertThatThrownBy(() -> Workers.map(TASKS, threads, work, results::add))
                .hasMessage("task 100");
        assertThat(results).isEqualTo(TASKS.subList(0, 100));
    }
}
