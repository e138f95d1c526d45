package org.beadwork.skeleton;

import org.beadwork.skeleton.voronoi.VoronoiDiagram;
import org.locationtech.jts.geom.Polygon;

/**
 * Checks a trapezoidation by other means than those that built it: every node is as far from each of its supports as
 * its radius says, no trapezoid is inside out, and together they have the polygon's area. A tiling with those
 * properties can only be the Voronoi diagram's.
 */
final class SkeletonCheck {
    /** Leaves room for vertices that were merged. */
    private static final double TOLERANCE_MM = 10 * VoronoiDiagram.MERGE_DISTANCE_MM;

    private SkeletonCheck() {}

    static void verify(Trapezoidation skeleton, Polygon polygon) {
        double area = 0;
        for (int h = 0; h < skeleton.halfEdgeCount(); h++) {
            area += Math.abs(verifyTrapezoid(skeleton, h));
        }
        if (!(Math.abs(area - polygon.getArea()) <= TOLERANCE_MM * polygon.getLength())) {
            throw failure("the trapezoids do not tile the island", skeleton, 0);
        }
    }

    /** Returns its area. */
    private static double verifyTrapezoid(Trapezoidation skeleton, int h) {
        int from = skeleton.from(h);
        int to = skeleton.to(h);
        int next = skeleton.next(h);
        double ribX = skeleton.x(from) - skeleton.supportX(h);
        double ribY = skeleton.y(from) - skeleton.supportY(h);
        if (!(Math.abs(Math.sqrt(ribX * ribX + ribY * ribY) - skeleton.radius(from)) <= TOLERANCE_MM)) {
            throw failure("a skeleton node is not equidistant from its supports", skeleton, from);
        }
        double risingX = skeleton.x(to) - skeleton.supportX(h);
        double risingY = skeleton.y(to) - skeleton.supportY(h);
        double fallingX = skeleton.supportX(next) - skeleton.x(from);
        double fallingY = skeleton.supportY(next) - skeleton.y(from);
        double area = (fallingX * risingY - fallingY * risingX) / 2;
        // Moving a corner changes the area by at most that distance times the sides that meet there.
        if (skeleton.from(next) != to
                || (area < 0
                        && -area > TOLERANCE_MM * (skeleton.radius(from) + skeleton.radius(to) + skeleton.length(h)))) {
            throw failure("a trapezoid of the skeleton is inside out", skeleton, from);
        }
        return area;
    }

    private static SkeletonException failure(String what, Trapezoidation skeleton, int node) {
        return new SkeletonException(what, skeleton.x(node), skeleton.y(node));
    }
}
