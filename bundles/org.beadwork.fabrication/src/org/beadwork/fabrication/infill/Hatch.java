package org.beadwork.fabrication.infill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * Where a set of parallel lines crosses a region's rings. The lines are fixed to the origin, so that they stack from
 * layer to layer. Crossings are numbered along each ring; each is one end of a line inside the region.
 */
final class Hatch {
    /** A crossing of the given line, on the ring's segment that starts at the given vertex. */
    record Crossing(Coordinate point, int line, double along, int ring, int segment) {}

    private final List<Coordinate[]> rings;
    private final List<Crossing> crossings = new ArrayList<>();
    private final int[] ringStart;
    private final int[] order;
    private final int[] otherEnd;

    Hatch(Polygon region, double degrees, double spacing) {
        rings = Outline.rings(region);
        ringStart = new int[rings.size() + 1];
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int segment = 0; segment + 1 < rings.get(ring).length; segment++) {
                cross(ring, segment, cos, sin, spacing);
            }
            ringStart[ring + 1] = crossings.size();
        }
        order = IntStream.range(0, crossings.size())
                .boxed()
                .sorted((a, b) -> compare(crossings.get(a), crossings.get(b)))
                .mapToInt(Integer::intValue)
                .toArray();
        otherEnd = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            otherEnd[order[i]] = order[i ^ 1];
        }
    }

    private static int compare(Crossing a, Crossing b) {
        return a.line != b.line ? Integer.compare(a.line, b.line) : Double.compare(a.along, b.along);
    }

    /** A vertex on a line counts as below it, so that each line crosses each ring an even number of times. */
    private void cross(int ring, int segment, double cos, double sin, double spacing) {
        Coordinate a = rings.get(ring)[segment];
        Coordinate b = rings.get(ring)[segment + 1];
        double from = (a.y * cos - a.x * sin) / spacing;
        double to = (b.y * cos - b.x * sin) / spacing;
        int first = (int) Math.ceil(from);
        int last = (int) Math.ceil(to);
        for (int i = 0; i < Math.abs(last - first); i++) {
            int line = first < last ? first + i : first - 1 - i;
            double t = (line - from) / (to - from);
            Coordinate point = new Coordinate(a.x + t * (b.x - a.x), a.y + t * (b.y - a.y));
            crossings.add(new Crossing(point, line, point.x * cos + point.y * sin, ring, segment));
        }
    }

    /** The crossings line by line, and along each line; so entries 2i and 2i + 1 are the ends of one piece. */
    int[] inOrder() {
        return order;
    }

    Crossing get(int crossing) {
        return crossings.get(crossing);
    }

    int otherEnd(int crossing) {
        return otherEnd[crossing];
    }

    /** The next crossing along the ring, for a step of 1, or the one before, for -1. */
    int neighbour(int crossing, int step) {
        int ring = get(crossing).ring;
        return ringStart[ring]
                + Math.floorMod(crossing + step - ringStart[ring], ringStart[ring + 1] - ringStart[ring]);
    }

    /** The ring's vertices from a crossing to its neighbour, with both crossings. */
    List<Coordinate> boundaryToNeighbour(int crossing, int step) {
        Crossing from = get(step > 0 ? crossing : neighbour(crossing, step));
        Crossing to = get(step > 0 ? neighbour(crossing, step) : crossing);
        Coordinate[] ring = rings.get(from.ring);
        List<Coordinate> points = new ArrayList<>(List.of(from.point));
        for (int i = from.segment; i != to.segment; i = (i + 1) % (ring.length - 1)) {
            points.add(ring[i + 1]);
        }
        points.add(to.point);
        if (step < 0) {
            Collections.reverse(points);
        }
        return points;
    }
}
