package org.beadwork.harness;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beadwork.io.FileNames;
import org.beadwork.job.model.ModelFile;

/** Times jobs with supports against another slicer, which is run as a command. Start-up is left out of both. */
final class SupportBench {

    private SupportBench() {}

    /** The peer is called as PEER MODEL OUT.gcode OPTION..., with PrusaSlicer's options. */
    static void run(Path models, String peer) {
        List<Path> files = Installed.list(models, ".stl");
        double startUp = Scaling.bestSeconds(() -> call(peer, "--help"));
        double[] sums = new double[3];
        for (Path file : files) {
            Scaling.warmUp(() -> List.of("lines", "tree").forEach(style -> slice(file, style)));
            double[] seconds = {
                Scaling.bestSeconds(() ->
                                call(peer, file.toString(), "--support-material", "--support-material-style", "snug"))
                        - startUp,
                Scaling.bestSeconds(() -> slice(file, "lines")),
                Scaling.bestSeconds(() -> slice(file, "tree"))
            };
            print(FileNames.name(file), seconds);
            Arrays.setAll(sums, i -> sums[i] + seconds[i]);
        }
        print("all", sums);
    }

    private static void print(String name, double[] seconds) {
        System.out.printf(
                Locale.ROOT,
                "%-28s peer=%.2f lines_ratio=%.2f tree_ratio=%.2f%n",
                name,
                seconds[0],
                seconds[1] / seconds[0],
                seconds[2] / seconds[0]);
    }

    private static void slice(Path file, String style) {
        Scaling.slice(
                ModelFile.read(Installed.CATALOG, file, Map.of()),
                "support=" + style,
                Runtime.getRuntime().availableProcessors());
    }

    private static void call(String peer, String first, String... options) {
        Command.run(Stream.concat(Stream.of(peer, first, Command.scratchFile()), Stream.of(options))
                .toList());
    }
}
