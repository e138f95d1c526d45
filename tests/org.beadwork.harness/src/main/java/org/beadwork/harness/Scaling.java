package org.beadwork.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.gcode.GcodeFile;
import org.beadwork.fabrication.gcode.LayerText;
import org.beadwork.geometry.Outline;
import org.beadwork.job.Part;
import org.beadwork.job.PlannedLayer;
import org.beadwork.job.Recipe;
import org.beadwork.job.Slicer;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** How time and memory grow with the input, and time with the threads. Each is a ratio within one run. */
final class Scaling {
    private static final int RUNS = 5;
    private static final int QUIET_COMPILER_MS = 100;

    /** The bytes that the slicer's one thread has allocated; it ends with its run, so it reports them itself. */
    private static final AtomicLong WORKERS = new AtomicLong();

    /** Memory is all that the work allocates, which does not depend on when the collector runs. */
    private record Cost(double seconds, double megabytes) {}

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
            slice(new Part("torus", Samples.revolved(across * 5 / 2, across, j -> section[j]), List.of()), "", 1);
        });
        compare("plate, 100^2 and 32^2 holes, to G-code", size -> {
            Part plate = new Part("plate", Samples.plate(size == 1 ? 32 : 100, 24), List.of());
            return () -> slice(plate, "height=0.4 width=0.5 walls=all min-width=0.3 min-feature=0.3", 1);
        });
    }

    static void threads(Path model) {
        Part part = Part.read(Installed.CATALOG, model);
        // It is warm once the compiler has fallen quiet; until then that takes one of the cores.
        var compiler = ManagementFactory.getCompilationMXBean();
        for (long before = Long.MIN_VALUE / 2; compiler.getTotalCompilationTime() - before > QUIET_COMPILER_MS; ) {
            before = compiler.getTotalCompilationTime();
            best(() -> slice(part, "", 2));
        }
        double one = best(() -> slice(part, "", 1)).seconds;
        double two = best(() -> slice(part, "", 2)).seconds;
        System.out.printf(Locale.ROOT, "one_thread=%.3f two_threads=%.3f speed_up=%.2f%n", one, two, one / two);
    }

    private static void compare(String name, IntFunction<Runnable> work) {
        Cost large = best(work.apply(10));
        Cost small = best(work.apply(1));
        System.out.printf(
                Locale.ROOT,
                "%-40s %7.3f s / %6.3f s = %5.1f   %6.0f MB / %5.0f MB = %5.1f%n",
                name,
                large.seconds,
                small.seconds,
                large.seconds / small.seconds,
                large.megabytes,
                small.megabytes,
                large.megabytes / small.megabytes);
    }

    private static Cost best(Runnable work) {
        Cost best = null;
        for (int run = 0; run < RUNS; run++) {
            System.gc();
            WORKERS.set(0);
            long bytes = allocated();
            long start = System.nanoTime();
            work.run();
            Cost cost = new Cost((System.nanoTime() - start) / 1e9, (allocated() - bytes + WORKERS.get()) / 1e6);
            best = best == null || cost.seconds < best.seconds ? cost : best;
        }
        return best;
    }

    private static long allocated() {
        return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    private static void slice(Part part, String settings, int threads) {
        Slicer slicer = Slicer.onBed(Installed.CATALOG, part, new Recipe(Installed.settings(settings)));
        Printer printer = slicer.setup().printer();
        try (GcodeFile file = new GcodeFile(printer, slicer.stack().bounds().maxZ())) {
            slicer.plan(
                    threads,
                    layer -> {
                        String text = LayerText.of(layer.motion(), printer);
                        WORKERS.set(allocated());
                        return Map.entry(layer, text);
                    },
                    written -> add(file, written.getKey(), written.getValue()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void add(GcodeFile file, PlannedLayer layer, String text) {
        try {
            file.add(layer.walls().layer(), text, layer.totals());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
