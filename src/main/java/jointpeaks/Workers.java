package jointpeaks;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Threads that work ahead while the caller takes their results in order, so the order never depends on them. */
public final class Workers {
    /** Tasks that may be finished or waiting for each thread. It bounds the results held in memory. */
    private static final int AHEAD = 8;

    private Workers() {}

    /** What a thread does with a task. */
    @FunctionalInterface
    public interface Work<T, R> {
        R apply(T task) throws IOException;
    }

    /** What the calling thread does with a result. */
    @FunctionalInterface
    public interface Sink<R> {
        void accept(R result) throws IOException;
    }

    /** Tasks that are made as they are needed, on the calling thread. Null follows the last. */
    @FunctionalInterface
    public interface Tasks<T> {
        @Nullable
        T next() throws IOException;
    }

    /** The first failure in the order of the tasks is thrown here, once the threads have stopped. */
    public static <T, R> void map(List<T> tasks, int threads, Work<T, R> work, Sink<R> sink) throws IOException {
        mapWithState(tasks, threads, () -> work, sink);
    }

    /** The same, but each thread makes its own work, which may so keep buffers from one task to the next. */
    public static <T, R> void mapWithState(List<T> tasks, int threads, Supplier<Work<T, R>> newWork, Sink<R> sink)
            throws IOException {
        Iterator<T> rest = tasks.iterator();
        Tasks<T> inTurn = () -> rest.hasNext() ? rest.next() : null;
        mapWithState(inTurn, tasks.size() < 2 ? 1 : threads, newWork, sink);
    }

    /** The same, for more tasks than should be held at once. */
    public static <T, R> void mapWithState(Tasks<T> tasks, int threads, Supplier<Work<T, R>> newWork, Sink<R> sink)
            throws IOException {
        if (threads == 1) {
            Work<T, R> work = newWork.get();
            for (T task = tasks.next(); task != null; task = tasks.next()) {
                sink.accept(work.apply(task));
            }
            return;
        }
        ThreadLocal<Work<T, R>> work = ThreadLocal.withInitial(newWork);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<R>> pending = new ArrayDeque<>();
        try {
            for (T next = tasks.next(); next != null; next = tasks.next()) {
                if (pending.size() >= (long) AHEAD * threads) {
                    sink.accept(await(pending.remove()));
                }
                T task = next;
                pending.add(pool.submit(() -> work.get().apply(task)));
            }
            while (!pending.isEmpty()) {
                sink.accept(await(pending.remove()));
            }
        } finally {
            // No interrupts: one would close a file that the threads share, and hide the first failure.
            pending.forEach(future -> future.cancel(false));
            pool.shutdown();
            awaitEnd(pool);
        }
    }

    private static <R> R await(Future<R> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            } else if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            } else if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e);
        }
    }

    private static void awaitEnd(ExecutorService pool) {
        try {
            pool.awaitTermination(1, TimeUnit.DAYS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
