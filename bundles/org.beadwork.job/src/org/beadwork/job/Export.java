package org.beadwork.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.beadwork.beading.Widths;
import org.beadwork.gcode.GcodeFile;
import org.beadwork.gcode.LayerText;
import org.beadwork.gcode.Totals;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.Warning;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.FileErrors;
import org.beadwork.io.OutputFile;
import org.beadwork.io.ToolpathFormat;
import org.beadwork.moves.Stops;
import org.beadwork.toolpath.Toolpath;

/** Writes a sliced part to a file, which appears only if all goes well. */
public final class Export {
    /** A part may pass the bed's edge by this much rounding; its outer bead's middle is still well inside. */
    private static final double FIT_TOLERANCE_MM = 0.001;

    private record Written(Layer layer, String text, Totals totals, List<Warning> warnings) {}

    private Export() {}

    public static Totals gcode(Slicer slicer, Path output, int threads, Progress progress) {
        slicer.modelWarnings().forEach(progress::warn);
        requirePrintable(slicer);
        slicer.setup().printWarnings().forEach(progress::warn);
        try (GcodeFile file = new GcodeFile(
                slicer.setup().printer(),
                slicer.setupAt(0).printer(),
                slicer.stack().bounds().maxZ())) {
            OutputFile.write(output, out -> {
                try {
                    slicer.plan(threads, layer -> text(layer, slicer), layer -> add(layer, file, slicer, progress));
                    file.writeTo(out, slicer.name());
                } catch (InputException e) {
                    throw e.in(slicer.name());
                }
            });
            return file.totals();
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private static Written text(PlannedLayer planned, Slicer slicer) {
        Layer layer = planned.walls().layer();
        String text = LayerText.of(
                planned.motion(),
                slicer.setupAt(layer.index()).printer(),
                slicer.setupAt(Math.max(0, layer.index() - 1)).printer());
        return new Written(layer, text, planned.totals(), planned.warnings());
    }

    private static void add(Written layer, GcodeFile file, Slicer slicer, Progress progress) {
        try {
            file.add(
                    layer.layer,
                    layer.text,
                    slicer.setupAt(layer.layer.index()).printer().flowFactor(),
                    layer.totals);
        } catch (IOException e) {
            throw FileErrors.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        layer.warnings.forEach(progress::warn);
        progress.advance(layer.layer.index() + 1, slicer.stack().count());
    }

    /**
     * Checks what can be told before any layer is sliced.
     *
     * @throws InputException if the part has no height, does not fit the printer or does not stand on the bed
     */
    public static void requirePrintable(Slicer slicer) {
        if (slicer.stack().isFlat()) {
            throw new InputException(slicer.name() + ": it is a 2D outline; give it a height with --height MM");
        }
        Box part = slicer.stack().bounds();
        Box bed = slicer.setup().printer().volume();
        Box reach = bed.union(part);
        if (reach.sizeX() + reach.sizeY() + reach.sizeZ()
                > bed.sizeX() + bed.sizeY() + bed.sizeZ() + FIT_TOLERANCE_MM) {
            boolean tooLarge = part.sizeX() > bed.sizeX() || part.sizeY() > bed.sizeY() || part.sizeZ() > bed.sizeZ();
            throw new InputException(slicer.name() + ": the part is " + part.size() + ", and does not fit the "
                    + bed.size() + " of "
                    + slicer.setup().printer().profile().source().id()
                    + (tooLarge ? "; use --scale, --rotate or another --printer" : " where it is; change --move"));
        }
        try {
            requireFoothold(slicer);
            Stops.check(slicer.setup().printer(), part.maxZ());
        } catch (InputException e) {
            throw e.in(slicer.name());
        }
    }

    private static void requireFoothold(Slicer slicer) {
        LayerStack stack = slicer.stack();
        int first = IntStream.range(0, stack.count())
                .filter(slicer::holdsPart)
                .findFirst()
                .orElseThrow(GcodeFile::nothingToPrint);
        if (first > 0) {
            throw new InputException("nothing of it lies on the bed, as it is too thin to print below "
                    + Decimals.of(stack.layer(first - 1).z(), 3)
                    + " mm; turn it onto a flat face with --rotate, or give it a foot");
        }
    }

    /** Returns the number of paths. */
    public static int toolpaths(Slicer slicer, ToolpathFormat format, Path output, int threads, Progress progress) {
        slicer.modelWarnings().forEach(progress::warn);
        LayerStack stack = slicer.stack();
        AtomicInteger paths = new AtomicInteger();
        OutputFile.writeText(output, out -> {
            ToolpathFormat.LayerWriter writer = format.open(
                    out,
                    new ToolpathFormat.Document(
                            slicer.name(), stack.bounds(), stack.count(), Widths.preferred(slicer.setup())));
            slicer.walls(threads, Function.identity(), walls -> {
                Layer layer = stack.isFlat() ? new Layer(0, 0, 0) : walls.layer();
                List<Toolpath> beads =
                        slicer.editedWalls(layer.index()).orElse(walls.fill().paths());
                try {
                    writer.write(layer, walls.outline(), beads);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                paths.addAndGet(beads.size());
                progress.advance(layer.index() + 1, stack.count());
            });
            writer.finish();
        });
        if (paths.get() == 0) {
            progress.warn(new Warning("nothing in it is thick enough for a bead; lower --min-feature"));
        }
        return paths.get();
    }
}
