package org.beadwork.regions;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The lines of a layer's sparse infill, on which the skin above can rest. */
public sealed interface Ribs {

    /** The area for each unit of the ribs' length; infinite if the part is hollow. */
    double spacingMm();

    /** The middles of the ribs, cut to an area. */
    List<List<Coordinate>> within(Geometry area);

    /** Straight lines, one of which passes the origin at the offset, to its left. */
    record Parallel(Heading heading, double spacingMm, double offsetMm) implements Ribs {
        @Override
        public List<List<Coordinate>> within(Geometry area) {
            return Double.isInfinite(spacingMm)
                    ? List.of()
                    : Outline.polygons(area).stream()
                            .flatMap(part -> new Hatch(part, heading, spacingMm, offsetMm).pieces().stream())
                            .map(piece -> List.of(piece.from(), piece.to()))
                            .toList();
        }
    }

    /** Lines of any shape. Their middles are only worked out if there is skin to hold. */
    record Curved(double spacingMm, Supplier<List<List<Coordinate>>> curves) implements Ribs {
        @Override
        public List<List<Coordinate>> within(Geometry area) {
            LineString[] lines = curves.get().stream()
                    .filter(curve -> curve.size() > 1)
                    .map(curve -> Outline.FACTORY.createLineString(curve.toArray(Coordinate[]::new)))
                    .toArray(LineString[]::new);
            Geometry cut =
                    OverlayNGRobust.overlay(Outline.FACTORY.createMultiLineString(lines), area, OverlayNG.INTERSECTION);
            return IntStream.range(0, cut.getNumGeometries())
                    .mapToObj(i -> List.of(cut.getGeometryN(i).getCoordinates()))
                    .toList();
        }
    }
}
