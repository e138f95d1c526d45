package org.beadwork.geometry;

import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A direction in the plane, and the coordinates that go with it: along it, and across it to its left. */
public record Heading(double cos, double sin) {
    public static Heading ofDegrees(double degrees) {
        return new Heading(StrictMath.cos(Math.toRadians(degrees)), StrictMath.sin(Math.toRadians(degrees)));
    }

    /** From one point to another, which must differ. */
    public static Heading of(Coordinate from, Coordinate to) {
        double length = Segments.distance(from, to);
        return new Heading((to.x - from.x) / length, (to.y - from.y) / length);
    }

    /** A quarter turn to the left. */
    public Heading turned() {
        return new Heading(-sin, cos);
    }

    public double along(Coordinate point) {
        return point.x * cos + point.y * sin;
    }

    public double across(Coordinate point) {
        return point.y * cos - point.x * sin;
    }

    public Coordinate point(double along, double across) {
        return new Coordinate(along * cos - across * sin, along * sin + across * cos);
    }

    public Coordinate ahead(Coordinate from, double distanceMm) {
        return new Coordinate(from.x + distanceMm * cos, from.y + distanceMm * sin);
    }

    /** The extent of a geometry, with x along and y across. */
    public Envelope extent(Geometry geometry) {
        Envelope extent = new Envelope();
        for (Coordinate point : geometry.getCoordinates()) {
            extent.expandToInclude(along(point), across(point));
        }
        return extent;
    }

    /** The rectangle of an {@link #extent}, in the plane's own coordinates. */
    public Geometry rectangle(Envelope extent) {
        return toPlane(Outline.FACTORY.toGeometry(extent));
    }

    /** Turns a geometry whose x is along and whose y is across into the plane's own coordinates. */
    public Geometry toPlane(Geometry geometry) {
        return AffineTransformation.rotationInstance(sin, cos).transform(geometry);
    }
}
