package org.beadwork.geometry;

import org.beadwork.geometry.util.DoubleList;
import org.beadwork.geometry.util.IntList;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * The distance from a point to the edge of an area, where that is near. Each cell of a grid lists the segments within
 * reach of it, so a question looks at a few segments only. It serves many threads.
 */
public final class EdgeDistance {
    /** The grid has about this many cells for each segment, unless they would be smaller than the reach. */
    private static final int CELLS_PER_SEGMENT = 16;

    private final double reachMm;
    private final IndexedPointInAreaLocator locator;
    private final Envelope bounds;
    private final double cellMm;
    private final int columns;

    /** For each cell its latest entry, or 0; each entry has a segment's ends and the cell's entry before it. */
    private final int[] latest;

    private final IntList earlier = new IntList();
    private final DoubleList ends = new DoubleList();

    public EdgeDistance(Geometry area, double reachMm) {
        this.reachMm = reachMm;
        locator = new IndexedPointInAreaLocator(area);
        bounds = area.getEnvelopeInternal();
        bounds.expandBy(reachMm);
        cellMm = Math.max(reachMm, Math.sqrt(bounds.getArea() / (CELLS_PER_SEGMENT * (area.getNumPoints() + 1.0))));
        columns = 1 + (int) (bounds.getWidth() / cellMm);
        latest = new int[columns * (1 + (int) (bounds.getHeight() / cellMm))];
        for (Coordinate[] ring : Outline.rings(area)) {
            for (int i = 1; i < ring.length; i++) {
                file(ring[i - 1], ring[i]);
            }
        }
    }

    /** A long segment is filed in pieces, or a diagonal would fill its whole box. */
    private void file(Coordinate a, Coordinate b) {
        int firstEntry = earlier.size() + 1;
        int pieces = 1 + (int) (a.distance(b) / cellMm);
        double dx = (b.x - a.x) / pieces;
        double dy = (b.y - a.y) / pieces;
        for (int i = 0; i < pieces; i++) {
            Envelope box = new Envelope(a.x + i * dx, a.x + (i + 1) * dx, a.y + i * dy, a.y + (i + 1) * dy);
            box.expandBy(reachMm);
            for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
                for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                    if (latest[row * columns + column] < firstEntry) {
                        earlier.add(latest[row * columns + column]);
                        latest[row * columns + column] = earlier.size();
                        ends.add(a.x);
                        ends.add(a.y);
                        ends.add(b.x - a.x);
                        ends.add(b.y - a.y);
                    }
                }
            }
        }
    }

    private int column(double x) {
        return Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellMm));
    }

    private int row(double y) {
        return Math.min(latest.length / columns - 1, (int) ((y - bounds.getMinY()) / cellMm));
    }

    public boolean contains(Coordinate point) {
        return locator.locate(point) != Location.EXTERIOR;
    }

    /** How far outside the area a point lies; negative inside it. Beyond the reach, it is the reach. */
    public double outside(double x, double y) {
        if (!bounds.contains(x, y)) {
            return reachMm;
        }
        double least = reachMm * reachMm;
        for (int entry = latest[row(y) * columns + column(x)]; entry > 0; entry = earlier.get(entry - 1)) {
            int at = 4 * (entry - 1);
            double px = x - ends.get(at);
            double py = y - ends.get(at + 1);
            double t = Segments.fractionNearest(ends.get(at + 2), ends.get(at + 3), px, py);
            px -= t * ends.get(at + 2);
            py -= t * ends.get(at + 3);
            least = Math.min(least, px * px + py * py);
        }
        return contains(new Coordinate(x, y)) ? -Math.sqrt(least) : Math.sqrt(least);
    }
}
