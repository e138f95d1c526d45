package org.beadwork.skeleton.voronoi;

import org.beadwork.geometry.Grid;
import org.beadwork.skeleton.SkeletonException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * A polygon in grid steps from the corner of its bounding box, with the inside on the left of every ring. Three more
 * points follow its vertices: a triangle that encloses them.
 */
final class GridPolygon {
    /** Keeps the enclosing triangle within the range of the predicates. */
    private static final double MAX_EXTENT_MM = 250_000;

    private final Points points;
    private final int[] successor;
    private final int originX;
    private final int originY;
    private final int extent;

    GridPolygon(Polygon polygon) {
        Envelope box = polygon.getEnvelopeInternal();
        if (box.maxExtent() > MAX_EXTENT_MM) {
            throw new SkeletonException("the island is too large for the grid", box.getMinX(), box.getMinY());
        }
        originX = Grid.steps(box.getMinX());
        originY = Grid.steps(box.getMinY());
        extent = Math.max(Grid.steps(box.getMaxX()) - originX, Grid.steps(box.getMaxY()) - originY);
        int count = polygon.getNumPoints() - 1 - polygon.getNumInteriorRing();
        points = new Points(count + 3);
        successor = new int[count];
        int filled = addRing(polygon.getExteriorRing(), true, 0);
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            filled = addRing(polygon.getInteriorRingN(i), false, filled);
        }
        for (int i = 0; i < 3; i++) {
            points.x[count + i] = i == 1 ? 3 * extent + 3 : -1;
            points.y[count + i] = i == 2 ? 3 * extent + 3 : -1;
        }
    }

    private int addRing(LinearRing ring, boolean counterClockwise, int first) {
        int count = ring.getNumPoints() - 1;
        for (int i = 0; i < count; i++) {
            Coordinate vertex = ring.getCoordinateN(i);
            points.x[first + i] = Grid.steps(vertex.x) - originX;
            points.y[first + i] = Grid.steps(vertex.y) - originY;
        }
        // Partial sums may overflow; the total fits, so it is still right.
        long area = 0;
        for (int i = 2; i < count; i++) {
            area += points.cross(first, first + i - 1, first + i);
        }
        int step = (area > 0) == counterClockwise ? 1 : count - 1;
        for (int i = 0; i < count; i++) {
            successor[first + i] = first + (i + step) % count;
        }
        return first + count;
    }

    Points points() {
        return points;
    }

    int vertexCount() {
        return successor.length;
    }

    int successor(int vertex) {
        return successor[vertex];
    }

    int extent() {
        return extent;
    }

    double xMm(double x) {
        return (x + originX) / Grid.STEPS_PER_MM;
    }

    double yMm(double y) {
        return (y + originY) / Grid.STEPS_PER_MM;
    }

    SkeletonException failure(String what, int vertex) {
        return new SkeletonException(what, xMm(points.x[vertex]), yMm(points.y[vertex]));
    }
}
