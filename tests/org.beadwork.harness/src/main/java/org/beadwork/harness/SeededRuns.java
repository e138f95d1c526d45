package org.beadwork.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a check for each of many seeds, on all cores. A check fails if it throws or hangs. */
final class SeededRuns {
    private static final int HANG_SECONDS = 120;

    private SeededRuns() {}

    /** Returns a line for each failure, with its seed and that seed's description. */
    static List<String> failures(int firstSeed, int count, IntConsumer check, IntFunction<String> description) {
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        List<Future<?>> runs = IntStream.range(firstSeed, firstSeed + count)
                .<Future<?>>mapToObj(seed -> pool.submit(() -> check.accept(seed)))
                .toList();
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            try {
                runs.get(i).get(HANG_SECONDS, TimeUnit.SECONDS);
            } catch (ExecutionException | InterruptedException | TimeoutException e) {
                int seed = firstSeed + i;
                failures.add("seed " + seed + " (" + description.apply(seed) + "): " + e);
            }
        }
        pool.shutdownNow();
        return failures;
    }

    /** Prints the failures and their count, and ends the program. */
    static void exitWith(List<String> failures, int count) {
        failures.forEach(System.out::println);
        System.out.println((count - failures.size()) + " passed, " + failures.size() + " failed");
        System.exit(failures.isEmpty() ? 0 : 1);
    }
}
