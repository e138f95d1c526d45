package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Boolean operations and offsets on areas. They take and give polygons only, never stray lines or points. */
public final class Areas {
    public static final Geometry EMPTY = Outline.FACTORY.createMultiPolygon();

    /** A corner that would reach further than this many offsets is cut off. */
    private static final double MITRE_LIMIT = 2;

    private Areas() {}

    public static Geometry of(List<Polygon> polygons) {
        return Outline.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    /** Those polygons of an area that pass a test. */
    public static Geometry filter(Geometry area, Predicate<Polygon> test) {
        return of(Outline.polygons(area).stream().filter(test).toList());
    }

    public static Geometry intersection(Geometry a, Geometry b) {
        return mayMeet(a, b) ? overlay(a, b, OverlayNG.INTERSECTION) : EMPTY;
    }

    public static Geometry difference(Geometry a, Geometry b) {
        return mayMeet(a, b) ? overlay(a, b, OverlayNG.DIFFERENCE) : a;
    }

    public static Geometry union(Geometry a, Geometry b) {
        return a.isEmpty() ? b : b.isEmpty() ? a : overlay(a, b, OverlayNG.UNION);
    }

    public static Geometry union(List<? extends Geometry> areas) {
        return areas.isEmpty() ? EMPTY : of(Outline.polygons(OverlayNGRobust.union(new ArrayList<Geometry>(areas))));
    }

    /** Grows an area, or shrinks it by a negative distance. Corners stay sharp, so that few vertices are added. */
    public static Geometry offset(Geometry area, double distanceMm) {
        return area.isEmpty() || distanceMm == 0
                ? area
                : BufferOp.bufferOp(
                        area,
                        distanceMm,
                        new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, MITRE_LIMIT));
    }

    /** The area inside a ring, holes or not. */
    public static Polygon within(LinearRing ring) {
        return Outline.FACTORY.createPolygon(ring);
    }

    /** The width of a strip, or the radius of a disc. It takes no offset to find, and so costs next to nothing. */
    public static double meanWidth(Polygon polygon) {
        return 2 * polygon.getArea() / polygon.getLength();
    }

    private static boolean mayMeet(Geometry a, Geometry b) {
        return a.getEnvelopeInternal().intersects(b.getEnvelopeInternal());
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        return of(Outline.polygons(OverlayNGRobust.overlay(a, b, operation)));
    }
}
