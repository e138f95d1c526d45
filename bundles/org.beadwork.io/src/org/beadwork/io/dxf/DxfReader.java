package org.beadwork.io.dxf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.io.JoinedStrokes;
import org.beadwork.io.spi.ReadException;
import org.beadwork.io.spi.ShapeReader;
import org.beadwork.io.spi.ShapeSink;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.osgi.service.component.annotations.Component;

/** Reads what the closed loops of a DXF drawing enclose. A loop within another is a hole. */
@Component
public final class DxfReader implements ShapeReader {
    private static final Parameter GAP =
            Parameter.number("dxf.gap", "mm", 0.001, 10, 0.02, "Loose ends in a DXF drawing are joined within this.");
    private static final Parameter UNIT = Parameter.choice(
            "dxf.unit",
            List.of("auto", "mm", "cm", "m", "inch", "foot"),
            "The unit of a DXF drawing; auto is what it says.");

    private static final Map<String, Integer> UNIT_CODES = Map.of("inch", 1, "foot", 2, "mm", 4, "cm", 5, "m", 6);

    /** By the codes of $INSUNITS, from inches to decimetres. */
    private static final double[] UNITS_MM = {
        1, 25.4, 304.8, 1_609_344, 1, 10, 1000, 1e6, 25.4e-6, 0.0254, 914.4, 1e-7, 1e-6, 1e-3, 100
    };

    @Override
    public String id() {
        return "dxf";
    }

    @Override
    public String description() {
        return "DXF outline";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(GAP, UNIT, LayerChoice.LAYERS);
    }

    @Override
    public void read(Path path, Values values, ShapeSink sink) throws IOException {
        DxfFile file = DxfFile.read(path);
        int unit = UNIT_CODES.getOrDefault(values.text(UNIT), file.unit);
        boolean knownUnit = unit > 0 && unit < UNITS_MM.length;
        double unitMm = knownUnit ? UNITS_MM[unit] : 1;
        LayerChoice layers = new LayerChoice(file, unitMm);
        ModelSpace space = layers.read(values.text(LayerChoice.LAYERS));
        Outline outline = enclosed(space, values.number(GAP), unitMm, layers.advice());
        if (!knownUnit) {
            sink.warn("it gives no unit, so millimetres are assumed; set dxf.unit if they are not");
        }
        space.notes.forEach(sink::warn);
        sink.outline(outline.geometry());
    }

    /**
     * Places are told in the drawing's own unit, as that is where the user will look for them. The advice
     * is about the layers that were left out, and is given if there is no outline without them.
     */
    private static Outline enclosed(ModelSpace space, double toleranceMm, double unitMm, Optional<String> advice)
            throws ReadException {
        JoinedStrokes loops = new JoinedStrokes(space.strokes, toleranceMm);
        Outline outline = loops.outline();
        Function<Coordinate, String> told = place -> Decimals.place(place.x / unitMm, place.y / unitMm);
        Optional<String> gap = loops.gap()
                .map(found -> (Double.isFinite(found.widthMm())
                                ? "a gap of " + Decimals.of(found.widthMm(), 3) + " mm"
                                : "a loose end")
                        + " at " + told.apply(found.place()));
        // Without its outer contour, a part's holes would be printed in its place.
        if (gap.isPresent() && (outline.isEmpty() || surrounds(loops.loose(), outline))) {
            throw new ReadException("its outline is not closed: there is " + gap.get()
                    + "; close it, raise dxf.gap, or choose dxf.layers"
                    + advice.map(words -> "; " + words).orElse(""));
        }
        if (outline.isEmpty()) {
            throw new ReadException("it has no closed outline"
                    + advice.or(() -> space.notes.stream().findFirst())
                            .map(note -> ": " + note)
                            .orElse("; draw one in the model space"));
        }
        gap.ifPresent(words -> space.notes.add(
                "lines that close no outline were left out, with " + words + "; close it, or raise dxf.gap"));
        loops.fork()
                .ifPresent(place -> space.notes.add("lines fork at " + told.apply(place)
                        + ", so all that they surround is one shape; delete those that divide it"));
        outline.repair()
                .ifPresent(place -> space.notes.add(
                        "loops cross or touch at " + told.apply(place) + ", and were filled by the even-odd rule"));
        return outline;
    }

    /** Straight lines, such as centre lines, surround nothing. */
    private static boolean surrounds(List<List<Coordinate>> loose, Outline outline) {
        Envelope extent = new Envelope();
        loose.stream().filter(chain -> chain.size() > 2).flatMap(List::stream).forEach(extent::expandToInclude);
        return extent.covers(outline.geometry().getEnvelopeInternal());
    }
}
