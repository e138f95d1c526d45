package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;

/**
 * Moves the edges of a ring to their right, and joins them again. The result may cross itself; the offset area is what
 * it winds round in the ring's own sense.
 */
final class MitredRing {
    private final double distanceMm;
    private final double mitreLimit;
    private final List<Coordinate> points = new ArrayList<>();

    private MitredRing(double distanceMm, double mitreLimit) {
        this.distanceMm = distanceMm;
        this.mitreLimit = mitreLimit;
    }

    /** The ring has no repeated points but its last. A corner is cut off at the limit, in distances. */
    static Coordinate[] of(Coordinate[] ring, double distanceMm, double mitreLimit) {
        MitredRing moved = new MitredRing(distanceMm, mitreLimit);
        for (int i = 0; i < ring.length - 1; i++) {
            moved.corner(ring[i == 0 ? ring.length - 2 : i - 1], ring[i], ring[i + 1]);
        }
        moved.points.add(moved.points.get(0));
        return moved.points.toArray(new Coordinate[0]);
    }

    private void corner(Coordinate before, Coordinate at, Coordinate after) {
        Heading in = Heading.of(before, at);
        Heading out = Heading.of(at, after);
        double sin = in.cos() * out.sin() - in.sin() * out.cos();
        double cos = in.cos() * out.cos() + in.sin() * out.sin();
        // How far past its end each moved edge meets the other; short of it on the inside of a turn.
        double reachMm = distanceMm * sin / (1 + cos);
        if (reachMm < 0 && -2 * reachMm >= Math.min(Segments.distance(before, at), Segments.distance(at, after))) {
            add(at, in, 0);
            points.add(at);
            add(at, out, 0);
        } else if (reachMm < 0 || (1 + cos) * mitreLimit * mitreLimit >= 2) {
            add(at, in, reachMm);
        } else {
            double cutMm = Math.abs(distanceMm)
                    * (mitreLimit - Math.sqrt(Math.max(0, 1 + cos) / 2))
                    / Math.sqrt((1 - cos) / 2);
            add(at, in, cutMm);
            add(at, out, -cutMm);
        }
    }

    private void add(Coordinate vertex, Heading edge, double aheadMm) {
        points.add(new Coordinate(
                vertex.x + distanceMm * edge.sin() + aheadMm * edge.cos(),
                vertex.y - distanceMm * edge.cos() + aheadMm * edge.sin()));
    }
}
