package org.beadwork.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Progress;
import org.beadwork.job.model.Job;
import org.beadwork.job.model.ModelFile;
import org.beadwork.job.model.Part;
import org.beadwork.job.plate.Arrangement;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;
import org.beadwork.job.settings.Settings;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** How time and memory grow with the input, and time with the threads. Each is a ratio within one run. */
final class Scaling {
    private static final int RUNS = 5;
    private static final int FACTOR = 10;

    /** Pairs of a large and a small run are timed for this long, and at least three times. */
    private static final double PAIRS_SECONDS = 60;

    /** The compiler has fallen quiet when it is busy for less than this share of the time. */
    private static final double QUIET_COMPILER_SHARE = 0.05;

    /** The bytes that the slicer's threads have allocated. */
    private static final AtomicLong WORKERS = new AtomicLong();

    /** Memory is all that the work allocates, which does not depend on when the collector runs. */
    private record Cost(double seconds, double megabytes) {}

    private record Pair(Cost large, Cost small) {
        double ratio() {
            return large.seconds / small.seconds;
        }
    }

    private Scaling() {}

    static void run() {
        ToolpathGenerator generator = Installed.generator("walls=all");
        compare("outline, 10^5 and 10^4 vertices", size -> {
            Geometry plate = Samples.plate(size == 1 ? 25 : 79, 16).geometry();
            return () -> generator.fill(Outline.of(plate));
        });
        compare("one ring, 10^5 and 10^4 vertices", size -> {
            int count = 10_000 * size;
            Coordinate[] gear = Samples.polar(0, 0, count, i -> count / 100.0 + Math.sin(i * Math.PI / 25));
            Coordinate[] bore = Samples.circle(0, 0, count / 100.0 - 3, count / 50);
            return () -> generator.fill(Samples.outline(gear, bore));
        });
        compare("mesh, 2 million and 200,000 triangles", size -> () -> {
            int across = size == 1 ? 200 : 632;
            Coordinate[] section = Samples.circle(20, 0, 8, across);
            slice(ModelFile.of("torus", Samples.revolved(across * 5 / 2, across, j -> section[j]), List.of()), "", 1);
        });
        compare("plate, 100^2 and 32^2 holes, to G-code", size -> {
            ModelFile plate = ModelFile.of("plate", Samples.plate(size == 1 ? 32 : 100, 24), List.of());
            return () -> slice(plate, "height=0.4 width=0.5 walls=all min-width=0.3 min-feature=0.3", 1);
        });
    }

    /** Java is warm once its compiler has fallen quiet; until then that takes one of the cores. */
    static void warmUp(Runnable work) {
        var compiler = ManagementFactory.getCompilationMXBean();
        for (boolean quiet = false; !quiet; ) {
            long before = compiler.getTotalCompilationTime();
            double seconds = RUNS * cost(work, RUNS).seconds;
            quiet = (compiler.getTotalCompilationTime() - before) / 1000.0 < QUIET_COMPILER_SHARE * seconds;
        }
    }

    static void threads(Path model) {
        ModelFile part = ModelFile.read(Installed.CATALOG, model, Map.of());
        warmUp(() -> slice(part, "", 2));
        double one = bestSeconds(() -> slice(part, "", 1));
        double two = bestSeconds(() -> slice(part, "", 2));
        System.out.printf(Locale.ROOT, "one_thread=%.3f two_threads=%.3f speed_up=%.2f%n", one, two, one / two);
    }

    /**
     * Times the large input, then the small one ten times in a row, so that both get their share of collections and of
     * the machine's moods. Prints the pair whose ratio is the median; the first pair only warms up.
     */
    private static void compare(String name, IntFunction<Runnable> work) {
        Runnable large = work.apply(FACTOR);
        Runnable small = work.apply(1);
        List<Pair> pairs = new ArrayList<>();
        for (double spent = 0; spent < PAIRS_SECONDS || pairs.size() <= 3; ) {
            Pair pair = new Pair(cost(large, 1), cost(small, FACTOR));
            pairs.add(pair);
            spent += pair.large.seconds + FACTOR * pair.small.seconds;
        }
        List<Pair> sorted = pairs.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(Pair::ratio))
                .toList();
        Pair median = sorted.get(sorted.size() / 2);
        System.out.printf(
                Locale.ROOT,
                "%-40s %7.3f s / %6.3f s = %5.1f (quartiles %.1f, %.1f)   %6.0f MB / %5.0f MB = %5.1f%n",
                name,
                median.large.seconds,
                median.small.seconds,
                median.ratio(),
                sorted.get(sorted.size() / 4).ratio(),
                sorted.get(sorted.size() * 3 / 4).ratio(),
                median.large.megabytes,
                median.small.megabytes,
                median.large.megabytes / median.small.megabytes);
    }

    static double bestSeconds(Runnable work) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> cost(work, 1).seconds)
                .min()
                .orElseThrow();
    }

    /** The mean of some runs in a row. */
    private static Cost cost(Runnable work, int times) {
        System.gc();
        long bytes = -allocated(Thread.currentThread());
        long start = System.nanoTime();
        for (int run = 0; run < times; run++) {
            work.run();
            bytes += WORKERS.getAndSet(0);
        }
        return new Cost(
                (System.nanoTime() - start) / 1e9 / times, (bytes + allocated(Thread.currentThread())) / 1e6 / times);
    }

    private static long allocated(Thread thread) {
        return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
                .getThreadAllocatedBytes(thread.getId());
    }

    /** Copies of a model against one, and many different parts against few; each to G-code, arranging included. */
    static void plates(Path model) {
        Part part = Part.of(ModelFile.read(Installed.CATALOG, model, Map.of()));
        int threads = Runtime.getRuntime().availableProcessors();
        Function<List<Part>, Runnable> plate =
                parts -> () -> slice(Arrangement.arrange(Installed.CATALOG, new Job(Settings.DEFAULT, parts)), threads);
        compare("25 copies and 1", size -> plate.apply(List.of(part.withCopies(size == 1 ? 1 : 25))));
        compare(
                "100 different parts and 10",
                size -> plate.apply(IntStream.range(0, 10 * size)
                        .mapToObj(i -> part.withMore(Map.of(
                                "scale",
                                String.valueOf(0.35 + 0.01 * (i + 0.5) / size),
                                "rotate-z",
                                String.valueOf(37 * i % 360))))
                        .toList()));
    }

    static void slice(ModelFile part, String settings, int threads) {
        slice(Installed.job(part, settings), threads);
    }

    private static void slice(Job job, int threads) {
        try {
            Path file = Files.createTempFile("beadwork", ".gcode");
            try {
                Export.gcode(Slicer.onBed(Installed.CATALOG, job), file, threads, new WorkersMemory());
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The slicer's threads end with their run, so what they have allocated is noted at its last layer. */
    private static final class WorkersMemory implements Progress {
        @Override
        public void advance(int done, int total) {
            if (done == total) {
                WORKERS.set(Thread.getAllStackTraces().keySet().stream()
                        .filter(ForkJoinWorkerThread.class::isInstance)
                        .mapToLong(Scaling::allocated)
                        .filter(bytes -> bytes > 0)
                        .sum());
            }
        }

        @Override
        public void warn(Warning warning) {}
    }
}
