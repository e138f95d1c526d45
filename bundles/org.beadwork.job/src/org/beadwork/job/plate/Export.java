package org.beadwork.job.plate;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beadwork.beading.Widths;
import org.beadwork.gcode.GcodeFile;
import org.beadwork.gcode.LayerText;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Warning;
import org.beadwork.io.FileErrors;
import org.beadwork.io.OutputFile;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.job.Progress;
import org.beadwork.job.part.Foothold;
import org.beadwork.job.part.PlacedPart;

/** Writes a sliced plate to a file, which appears only if all goes well. */
public final class Export {
    private record Written<T>(LayerText text, Totals totals, T result) {}

    /** What the user is told of a layer. */
    private record Heard(int index, List<Warning> warnings) {
        static Heard of(PlateLayer layer, Slicer slicer) {
            List<Warning> warnings = new ArrayList<>(layer.warnings());
            layer.parts()
                    .forEach(part ->
                            part.warnings().forEach(warning -> warnings.add(slicer.about(part.part(), warning))));
            return new Heard(layer.layer().index(), warnings);
        }
    }

    private Export() {}

    public static Totals gcode(Slicer slicer, Path output, int threads, Progress progress) {
        slicer.modelWarnings().forEach(progress::warn);
        Printability.require(slicer);
        slicer.printWarnings().forEach(progress::warn);
        AtomicReference<Totals> totals = new AtomicReference<>(Totals.NONE);
        OutputFile.write(
                output,
                out -> totals.set(write(slicer, out, threads, layer -> Heard.of(layer, slicer), heard -> {
                    heard.warnings.forEach(progress::warn);
                    progress.advance(heard.index + 1, slicer.layerCount());
                })));
        return Objects.requireNonNull(totals.get());
    }

    /** Plans the layers as {@link Slicer#plan} does, and puts their G-code through every check of an export, but keeps none of it. */
    public static <T> void rehearse(Slicer slicer, int threads, Function<PlateLayer, T> work, Consumer<T> sink) {
        try {
            write(slicer, OutputStream.nullOutputStream(), threads, work, sink);
        } catch (IOException e) {
            throw spoolFailure(e);
        }
    }

    private static <T> Totals write(
            Slicer slicer, OutputStream out, int threads, Function<PlateLayer, T> work, Consumer<T> sink)
            throws IOException {
        try (GcodeFile file = open(slicer)) {
            try {
                slicer.plan(
                        threads,
                        layer -> new Written<>(text(layer, slicer), layer.totals(), work.apply(layer)),
                        layer -> {
                            add(layer, file);
                            sink.accept(layer.result);
                        });
                file.writeTo(out);
            } catch (InputException e) {
                throw e.in(slicer.name());
            }
            return file.totals();
        }
    }

    private static GcodeFile open(Slicer slicer) {
        try {
            return new GcodeFile(slicer.printPlan());
        } catch (IOException e) {
            throw spoolFailure(e);
        }
    }

    private static InputException spoolFailure(IOException cause) {
        return FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), cause);
    }

    private static LayerText text(PlateLayer planned, Slicer slicer) {
        for (PlannedLayer part : planned.parts()) {
            if (part.lacksFoothold()) {
                PlacedPart placed = slicer.parts().get(part.part());
                throw slicer.parts().size() == 1
                        ? Foothold.missing(placed)
                        : Foothold.missing(placed).in(placed.name());
            }
        }
        int index = planned.layer().index();
        LayerText.Climate climate = slicer.levels().get(index).climate();
        LayerText.Climate below = index == 0
                ? new LayerText.Climate(climate.printer(), 0)
                : slicer.levels().get(index - 1).climate();
        return LayerText.of(planned.layer(), planned.blocks(), climate, below);
    }

    private static void add(Written<?> layer, GcodeFile file) {
        try {
            file.add(layer.text, layer.totals);
        } catch (IOException e) {
            throw spoolFailure(e);
        }
    }

    /** Returns the number of paths. */
    public static int toolpaths(Slicer slicer, ToolpathFormat format, Path output, int threads, Progress progress) {
        slicer.modelWarnings().forEach(progress::warn);
        boolean flat = slicer.parts().get(0).stack().isFlat();
        AtomicInteger paths = new AtomicInteger();
        OutputFile.writeText(output, out -> {
            ToolpathFormat.LayerWriter writer = format.open(
                    out,
                    new ToolpathFormat.Document(
                            slicer.name(), slicer.bounds(), slicer.layerCount(), Widths.preferred(slicer.setup())));
            slicer.walls(threads, Function.identity(), walls -> {
                Layer layer = flat ? new Layer(0, 0, 0) : walls.layer();
                try {
                    writer.write(layer, walls.outline(), walls.fill().paths());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                paths.addAndGet(walls.fill().paths().size());
                progress.advance(layer.index() + 1, slicer.layerCount());
            });
            writer.finish();
        });
        if (paths.get() == 0) {
            progress.warn(new Warning("nothing in it is thick enough for a bead; lower --min-feature"));
        }
        return paths.get();
    }
}
