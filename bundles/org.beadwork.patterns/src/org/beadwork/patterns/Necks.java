package org.beadwork.patterns;

import java.util.List;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.SegmentTree;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Tells whether an area has any place that is narrow enough for a sliver, in a fraction of the time of its skeleton. */
final class Necks {
    /** Edges face each other if their directions are within 60° of opposite. The skeleton has a centre only within 45°. */
    private static final double FACING_COSINE = -0.5;

    private Necks() {}

    /** Whether two edges face each other across the inside, no further apart than a width. The shell runs counter-clockwise. */
    static boolean any(Polygon island, double widthMm) {
        List<Coordinate[]> rings = Outline.rings(island);
        SegmentTree edges = new SegmentTree(rings);
        for (Coordinate[] ring : rings) {
            for (int i = 1; i < ring.length; i++) {
                Coordinate start = ring[i - 1];
                Coordinate end = ring[i];
                Envelope near = new Envelope(start, end);
                near.expandBy(widthMm);
                if (edges.anyIn(
                        near,
                        (from, to) -> face(start, end, from, to)
                                && Distance.segmentToSegment(start, end, from, to) <= widthMm)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean face(Coordinate start, Coordinate end, Coordinate from, Coordinate to) {
        double x = end.x - start.x;
        double y = end.y - start.y;
        double dot = x * (to.x - from.x) + y * (to.y - from.y);
        return dot < 0
                && dot < FACING_COSINE * Segments.distance(start, end) * Segments.distance(from, to)
                && (x * (from.y - start.y) > y * (from.x - start.x) || x * (to.y - start.y) > y * (to.x - start.x));
    }
}
