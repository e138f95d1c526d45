package org.beadwork.fabrication.infill;

import java.util.List;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Boolean operations and offsets that give polygons only. */
final class Regions {
    static final Geometry EMPTY = Outline.FACTORY.createMultiPolygon();

    private static final double MITRE_LIMIT = 2;

    private Regions() {}

    static Geometry intersection(Geometry a, Geometry b) {
        return a.isEmpty() || b.isEmpty() ? EMPTY : overlay(a, b, OverlayNG.INTERSECTION);
    }

    static Geometry difference(Geometry a, Geometry b) {
        return a.isEmpty() || b.isEmpty() ? a : overlay(a, b, OverlayNG.DIFFERENCE);
    }

    static Geometry offset(Geometry region, double distanceMm) {
        return BufferOp.bufferOp(
                region,
                distanceMm,
                new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, MITRE_LIMIT));
    }

    static Geometry of(List<Polygon> polygons) {
        return Outline.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    }

    private static Geometry overlay(Geometry a, Geometry b, int operation) {
        return of(Outline.polygons(OverlayNGRobust.overlay(a, b, operation)));
    }
}
