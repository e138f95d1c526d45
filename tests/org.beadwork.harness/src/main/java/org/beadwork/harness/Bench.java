package org.beadwork.harness;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Outline;
import org.beadwork.toolpath.BeadCounts;
import org.beadwork.toolpath.Draft;
import org.beadwork.toolpath.ToolpathGenerator;
import org.locationtech.jts.geom.Geometry;

/** The kernel's benchmark, and the way in to the others. */
public final class Bench {
    private static final int RUNS = 3;
    private static final int WARM_UP_PASSES = 3;
    private static final List<String> STAGES =
            List.of("repair", "skeleton, check and marking", "counts and filter", "beadings, paths and refit");

    private Bench() {}

    public static void main(String[] args) {
        if (args.length == 1 && args[0].equals("--scaling")) {
            Scaling.run();
        } else if (args.length == 2 && args[0].equals("--threads")) {
            Scaling.threads(Path.of(args[1]));
        } else if (args.length == 1 && !Installed.list(Path.of(args[0]), ".wkt").isEmpty()) {
            kernel(Installed.outlines(Path.of(args[0])));
        } else {
            System.err.println("usage: releng/bench FOLDER_OF_WKT | --scaling | --threads MODEL");
            System.exit(2);
        }
    }

    /** The paper's preset comes first, as what the compiler learns from the other settings would slow it. */
    private static void kernel(List<Geometry> outlines) {
        double[] paper = time(outlines, "preset=paper");
        double[] standard = time(outlines, "width=0.5 walls=all min-width=0.3 min-feature=0.3");
        System.out.printf(Locale.ROOT, "%-28s %8s %8s%n", outlines.size() + " outlines, seconds", "paper", "default");
        for (int stage = 0; stage < STAGES.size(); stage++) {
            System.out.printf(Locale.ROOT, "%-28s %8.4f %8.4f%n", STAGES.get(stage), paper[stage], standard[stage]);
        }
        System.out.printf(
                Locale.ROOT, "default_seconds=%.4f default_ratio=%.2f%n", sum(standard), sum(standard) / sum(paper));
        System.out.printf(Locale.ROOT, "seconds=%.4f%n", sum(paper));
    }

    private static double[] time(List<Geometry> outlines, String settings) {
        ToolpathGenerator generator = Installed.generator(settings);
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            outlines.forEach(outline -> once(outline, generator));
        }
        double[] total = new double[STAGES.size()];
        for (Geometry outline : outlines) {
            double[] best = Stream.generate(() -> once(outline, generator))
                    .limit(RUNS)
                    .min(Comparator.comparingDouble(Bench::sum))
                    .orElseThrow();
            Arrays.setAll(total, stage -> total[stage] + best[stage]);
        }
        return total;
    }

    private static double[] once(Geometry geometry, ToolpathGenerator generator) {
        long[] times = new long[STAGES.size() + 1];
        times[0] = System.nanoTime();
        Outline outline = Outline.of(geometry);
        times[1] = System.nanoTime();
        Draft draft = generator.begin(outline);
        times[2] = System.nanoTime();
        draft.quantise(BeadCounts.NONE);
        times[3] = System.nanoTime();
        draft.finish(0);
        times[4] = System.nanoTime();
        return IntStream.range(0, STAGES.size())
                .mapToDouble(i -> (times[i + 1] - times[i]) / 1e9)
                .toArray();
    }

    private static double sum(double[] stages) {
        return Arrays.stream(stages).sum();
    }
}
