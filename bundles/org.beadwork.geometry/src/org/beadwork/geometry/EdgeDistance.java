package org.beadwork.geometry;

import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Whether a point is in an area, and how far from its edge if that is near. Each cell of a grid lists the segments
 * within reach of it, and knows whether one point of it, its mark, is inside. Another point is on the same side if the
 * way to it from the mark crosses an even number of those segments. So a question looks at a few segments only, however
 * many holes the area has. It serves many threads.
 */
public final class EdgeDistance {
    /** The grid has about this many cells for each segment, unless they would be smaller than the reach. */
    private static final int CELLS_PER_SEGMENT = 4;

    /** Where in a cell its mark is. No round number, so that no edge of a drawing passes through one. */
    private static final double MARK_X = Math.PI / 7;

    private static final double MARK_Y = Math.E / 5;

    private final double reachMm;
    private final Envelope bounds;
    private final double cellMm;
    private final int columns;
    private final int rows;
    private final boolean[] markIsInside;

    /** For each cell its latest entry, counted from 1; an entry is the cell's entry before, and then where its segment is. */
    private final int[] latest;

    private final int[] entries;

    /** The x and y of each vertex, ring after ring. A segment runs from one to the next. */
    private final double[] points;

    /** The reach must be above 0. */
    public EdgeDistance(Geometry area, double reachMm) {
        this.reachMm = reachMm;
        bounds = area.getEnvelopeInternal();
        bounds.expandBy(reachMm);
        cellMm = Math.max(reachMm, Math.sqrt(bounds.getArea() / (CELLS_PER_SEGMENT * (area.getNumPoints() + 1.0))));
        columns = 1 + (int) (bounds.getWidth() / cellMm);
        rows = 1 + (int) (bounds.getHeight() / cellMm);
        latest = new int[columns * rows];
        markIsInside = new boolean[columns * rows];
        points = new double[2 * area.getNumPoints()];
        IntList filed = new IntList(4 * points.length);
        int at = 0;
        for (Coordinate[] ring : Outline.rings(area)) {
            for (int i = 0; i < ring.length; i++, at += 2) {
                points[at] = ring[i].x;
                points[at + 1] = ring[i].y;
                if (i > 0) {
                    file(ring[i - 1], ring[i], at - 2, filed);
                    flipFirstMarksRightOf(ring[i - 1], ring[i]);
                }
            }
        }
        entries = filed.toArray();
        for (int row = 0; row < rows; row++) {
            for (int cell = row * columns + 1; cell < (row + 1) * columns; cell++) {
                markIsInside[cell] ^= markIsInside[cell - 1];
            }
        }
    }

    /** A long segment is filed in pieces, or a diagonal would fill its whole box. */
    private void file(Coordinate a, Coordinate b, int segment, IntList filed) {
        int firstEntry = filed.size() + 1;
        int pieces = 1 + (int) (Segments.distance(a, b) / cellMm);
        double dx = (b.x - a.x) / pieces;
        double dy = (b.y - a.y) / pieces;
        for (int i = 0; i < pieces; i++) {
            Envelope box = new Envelope(a.x + i * dx, a.x + (i + 1) * dx, a.y + i * dy, a.y + (i + 1) * dy);
            box.expandBy(reachMm);
            int first = column(box.getMinX());
            int last = column(box.getMaxX());
            for (int row = row(box.getMinY()), top = row(box.getMaxY()); row <= top; row++) {
                for (int cell = row * columns + first; cell <= row * columns + last; cell++) {
                    if (latest[cell] < firstEntry) {
                        filed.add(latest[cell]);
                        latest[cell] = filed.size();
                        filed.add(segment);
                    }
                }
            }
        }
    }

    /** The flips are carried along each row once all segments are in. */
    private void flipFirstMarksRightOf(Coordinate a, Coordinate b) {
        for (int row = row(Math.min(a.y, b.y)); row <= row(Math.max(a.y, b.y)); row++) {
            double y = bounds.getMinY() + (row + MARK_Y) * cellMm;
            if (a.y > y != b.y > y) {
                double x = a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x);
                int column = (int) Math.ceil((x - bounds.getMinX()) / cellMm - MARK_X);
                if (column < columns) {
                    markIsInside[row * columns + column] ^= true;
                }
            }
        }
    }

    private int column(double x) {
        return Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellMm));
    }

    private int row(double y) {
        return Math.min(rows - 1, (int) ((y - bounds.getMinY()) / cellMm));
    }

    /** A point on the edge itself may count as on either side. */
    public boolean contains(double x, double y) {
        if (!bounds.contains(x, y)) {
            return false;
        }
        return contains(x, y, column(x), row(y));
    }

    private boolean contains(double x, double y, int column, int row) {
        double toMarkX = bounds.getMinX() + (column + MARK_X) * cellMm - x;
        double toMarkY = bounds.getMinY() + (row + MARK_Y) * cellMm - y;
        boolean inside = markIsInside[row * columns + column];
        for (int entry = latest[row * columns + column]; entry > 0; entry = entries[entry - 1]) {
            // Everything is measured from the point.
            int at = entries[entry];
            double ax = points[at] - x;
            double ay = points[at + 1] - y;
            double bx = points[at + 2] - x;
            double by = points[at + 3] - y;
            inside ^= (toMarkX * ay > toMarkY * ax) != (toMarkX * by > toMarkY * bx)
                    && (ax * by > ay * bx) != ((ax - toMarkX) * (by - toMarkY) > (ay - toMarkY) * (bx - toMarkX));
        }
        return inside;
    }

    /** Whether the edge may come within reach of a box. If not, all of the box has the same answers. */
    public boolean mayReach(Envelope box) {
        Envelope near = new Envelope(box);
        near.expandBy(reachMm);
        Envelope filed = box.intersection(bounds);
        if (filed.isNull()) {
            return false;
        }
        for (int row = row(filed.getMinY()); row <= row(filed.getMaxY()); row++) {
            for (int column = column(filed.getMinX()); column <= column(filed.getMaxX()); column++) {
                for (int entry = latest[row * columns + column]; entry > 0; entry = entries[entry - 1]) {
                    int at = entries[entry];
                    if (near.intersects(new Envelope(points[at], points[at + 2], points[at + 1], points[at + 3]))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** How far outside the area a point lies; negative inside it. Beyond the reach, it is the reach. */
    public double outside(double x, double y) {
        if (!bounds.contains(x, y)) {
            return reachMm;
        }
        double least = reachMm * reachMm;
        int column = column(x);
        int row = row(y);
        for (int entry = latest[row * columns + column]; entry > 0; entry = entries[entry - 1]) {
            int at = entries[entry];
            double endX = points[at + 2] - points[at];
            double endY = points[at + 3] - points[at + 1];
            double dx = x - points[at];
            double dy = y - points[at + 1];
            double t = Segments.fractionNearest(endX, endY, dx, dy);
            double squared = (dx - t * endX) * (dx - t * endX) + (dy - t * endY) * (dy - t * endY);
            least = squared < least ? squared : least;
        }
        return contains(x, y, column, row) ? -Math.sqrt(least) : Math.sqrt(least);
    }
}
