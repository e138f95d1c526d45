package org.beadwork.ui.session;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Does one thing at a time off the window's thread. Starting another interrupts the last, and drops all that it had
 * still to report. Call it from the window's thread.
 */
public final class Worker {
    private final Executor window;
    private final Consumer<Throwable> failures;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Worker::daemon);
    private @Nullable Future<?> running;
    private Object turn = new Object();

    public Worker(Executor window, Consumer<Throwable> failures) {
        this.window = window;
        this.failures = failures;
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "beadwork-background");
        thread.setDaemon(true);
        return thread;
    }

    public <T> void compute(Supplier<T> work, Consumer<T> done) {
        start(report -> {
            T result = work.get();
            report.execute(() -> done.accept(result));
        });
    }

    /** The work is given a way to run things on the window's thread, for as long as it is wanted. */
    public void start(Consumer<Executor> work) {
        cancel();
        Object mine = turn;
        Executor report = action -> window.execute(() -> {
            if (turn.equals(mine)) {
                action.run();
            }
        });
        running = thread.submit(() -> {
            try {
                work.accept(report);
            } catch (RuntimeException | OutOfMemoryError e) {
                report.execute(() -> failures.accept(e));
            }
        });
    }

    public void cancel() {
        turn = new Object();
        if (running != null) {
            running.cancel(true);
        }
    }

    public void close() {
        cancel();
        thread.shutdown();
    }
}
