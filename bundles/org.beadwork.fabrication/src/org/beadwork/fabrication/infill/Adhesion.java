package org.beadwork.fabrication.infill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.beadwork.beading.Parameter;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Kind;
import org.beadwork.fabrication.Printer;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.Warning;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The loops round the first layer: a skirt that primes the nozzle, or a brim that holds the part down. */
public final class Adhesion {
    private static final Parameter KIND =
            Parameter.choice("adhesion", List.of("skirt", "brim", "none"), "What is laid round the first layer.");
    private static final Parameter SKIRT_LOOPS = Parameter.integer("skirt-loops", "", 1, 100, 1, "Loops of the skirt.");
    private static final Parameter SKIRT_GAP =
            Parameter.number("skirt-gap", "mm", 0, 100, 3, "Distance from the part to the skirt.");
    private static final Parameter BRIM_WIDTH = Parameter.number("brim-width", "mm", 0.1, 100, 4, "Width of the brim.");

    public static final List<Parameter> PARAMETERS = List.of(KIND, SKIRT_LOOPS, SKIRT_GAP, BRIM_WIDTH);

    private Adhesion() {}

    /** The loops from the outermost inward. Those that would leave the bed are left out, with a warning. */
    public static List<Extrusion> around(Outline first, Printer printer, Consumer<Warning> warnings) {
        Values values = printer.values();
        List<Extrusion> loops = new ArrayList<>();
        if (first.isEmpty() || values.text(KIND).equals("none")) {
            return loops;
        }
        boolean brim = values.text(KIND).equals("brim");
        double width = Widths.preferred(values);
        Geometry base = brim ? first.geometry() : first.geometry().convexHull();
        double gap = brim ? 0 : values.number(SKIRT_GAP);
        int count = brim ? (int) Math.ceil(values.number(BRIM_WIDTH) / width) : values.integer(SKIRT_LOOPS);
        boolean leftOut = false;
        for (int i = count - 1; i >= 0; i--) {
            for (Polygon grown : withoutHoles(base.buffer(gap + (i + 0.5) * width))) {
                List<Coordinate> ring = Arrays.asList(grown.getCoordinates());
                if (printer.volume().contains(Box.of(grown.getEnvelopeInternal(), 0, 0))) {
                    loops.add(Extrusion.along(Kind.SKIRT, ring.subList(1, ring.size()), width, true));
                } else {
                    leftOut = true;
                }
            }
        }
        if (leftOut) {
            warnings.accept(new Warning("loops of the " + values.text(KIND) + " that leave the bed were left out"));
        }
        return loops;
    }

    /** An island within another's hole gets no loop of its own, as it would run into the other's walls. */
    private static List<Polygon> withoutHoles(Geometry region) {
        List<Geometry> shells = new ArrayList<>();
        Outline.polygons(region).forEach(part -> shells.add(Outline.FACTORY.createPolygon(part.getExteriorRing())));
        return Outline.polygons(OverlayNGRobust.union(shells));
    }
}
