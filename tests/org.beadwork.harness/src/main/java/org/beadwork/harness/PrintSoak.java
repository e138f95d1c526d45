package org.beadwork.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Warning;
import org.beadwork.job.Progress;
import org.beadwork.job.plate.Export;
import org.beadwork.job.plate.Slicer;

/**
 * Slices {@link RandomPrint}s and reads their G-code. Every island of beads must rest on something, or the user must have
 * been told where it does not. A part whose lowest beads rest on nothing must have been refused.
 */
public final class PrintSoak {
    private static final int DEFAULT_COUNT = 3000;

    /** A warning covers an island if it names a place this near to the island sideways. */
    private static final double NAMED_WITHIN_MM = 5.1;

    /** That place may be this far below the island. */
    private static final double NAMED_BELOW_MM = 2.01;

    /** How many cases ended in each way. */
    private final Map<String, Integer> outcomes = new ConcurrentSkipListMap<>();

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : DEFAULT_COUNT;
        PrintSoak soak = new PrintSoak();
        List<String> failures = soak.run(args.length > 1 ? Integer.parseInt(args[1]) : 0, count);
        System.out.println(soak.outcomes);
        SeededRuns.exitWith(failures, count);
    }

    /** Returns a line for each failure. */
    List<String> run(int firstSeed, int count) {
        return SeededRuns.failures(firstSeed, count, this::check, seed -> new RandomPrint(seed).toString());
    }

    Map<String, Integer> outcomes() {
        return outcomes;
    }

    private void check(int seed) {
        RandomPrint print = new RandomPrint(seed);
        Slicer slicer = Slicer.onBed(Installed.CATALOG, print.job());
        List<Warning> warnings = new ArrayList<>();
        String gcode;
        try {
            gcode = slice(slicer, warnings);
        } catch (InputException e) {
            if (!e.getMessage().contains("nothing of it lies on the bed")) {
                throw e;
            }
            outcomes.merge("refused", 1, Integer::sum);
            return;
        }
        warnings.removeIf(warning -> !warning.message().contains("starts in mid-air"));
        BeadIslands islands = new BeadIslands(gcode, print.nozzleMm());
        if (islands.on(islands.firstLayerOfPart(), print.gapMm(), true).stream()
                .allMatch(BeadIslands.Island::isSupport)) {
            throw new AssertionError("the part touches neither the bed nor a support, and was not refused");
        }
        for (int layer = 1; layer < islands.layerCount(); layer++) {
            for (BeadIslands.Island island : islands.on(layer, print.gapMm(), false)) {
                if (warnings.stream().noneMatch(warning -> names(warning, island, slicer))) {
                    throw new AssertionError("nothing was said of " + (island.isSupport() ? "support" : "an island")
                            + " in mid-air on layer " + layer + " at "
                            + island.points().get(0));
                }
            }
        }
        outcomes.merge(warnings.isEmpty() ? "held" : "warned of", 1, Integer::sum);
    }

    private static boolean names(Warning warning, BeadIslands.Island island, Slicer slicer) {
        return warning.layer() <= island.layer()
                && slicer.layer(warning.layer()).z() > island.z() - NAMED_BELOW_MM
                && island.points().stream().anyMatch(point -> point.distance(warning.place()) < NAMED_WITHIN_MM);
    }

    private static String slice(Slicer slicer, List<Warning> warnings) {
        Progress progress = new Progress() {
            @Override
            public void advance(int done, int total) {}

            @Override
            public void warn(Warning warning) {
                warnings.add(warning);
            }
        };
        try {
            Path file = Files.createTempFile("soak", ".gcode");
            try {
                Export.gcode(slicer, file, 1, progress);
                return Installed.text(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
