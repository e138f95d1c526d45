package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;

/** Douglas and Peucker's simplification of a ring, in pieces of bounded length so that it is never quadratic. */
final class RingSimplifier {
    private static final int PIECE = 256;

    private RingSimplifier() {}

    /** The result is closed, and starts at the least point, which is a true corner wherever the input started. */
    static Coordinate[] simplify(List<Coordinate> ring, double toleranceMm) {
        int least = 0;
        for (int i = 1; i < ring.size(); i++) {
            least = ring.get(i).compareTo(ring.get(least)) < 0 ? i : least;
        }
        int first = least;
        Coordinate[] points = new Coordinate[ring.size() + 1];
        Arrays.setAll(points, i -> ring.get((first + i) % ring.size()));
        List<Coordinate> kept = new ArrayList<>();
        kept.add(points[0]);
        for (int from = 0; from < ring.size(); from += PIECE) {
            keep(points, from, Math.min(ring.size(), from + PIECE), toleranceMm, kept);
        }
        return kept.toArray(Coordinate[]::new);
    }

    private static void keep(Coordinate[] points, int from, int to, double toleranceMm, List<Coordinate> kept) {
        Coordinate a = points[from];
        double dx = points[to].x - a.x;
        double dy = points[to].y - a.y;
        int furthest = -1;
        double worst = toleranceMm * toleranceMm;
        for (int i = from + 1; i < to; i++) {
            double px = points[i].x - a.x;
            double py = points[i].y - a.y;
            double t = Segments.fractionNearest(dx, dy, px, py);
            double squared = (px - t * dx) * (px - t * dx) + (py - t * dy) * (py - t * dy);
            if (squared > worst) {
                worst = squared;
                furthest = i;
            }
        }
        if (furthest < 0) {
            kept.add(points[to]);
        } else {
            keep(points, from, furthest, toleranceMm, kept);
            keep(points, furthest, to, toleranceMm, kept);
        }
    }
}
