package org.beadwork.geometry;

import java.util.ArrayList;
import java.util.List;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Moves each edge of a ring by a distance of its own. Neighbouring edges are lengthened or shortened until they meet again.
 * Where they are too nearly parallel for that, a step joins them.
 */
public final class UnevenOffset {
    /** A corner that would reach further than this many of the larger distance is cut off. */
    private static final double MITRE_LIMIT = 3;

    /** Edges whose directions have a smaller sine than this between them are parallel. */
    private static final double PARALLEL_SINE = 1e-9;

    private UnevenOffset() {}

    /**
     * Returns the area within the moved ring.
     *
     * @param ring it runs counter-clockwise, and ends with its first point
     * @param distancesMm for each edge, how far it moves outward
     */
    public static Geometry of(Coordinate[] ring, double[] distancesMm) {
        List<Coordinate> moved = new ArrayList<>();
        for (int edge = 0, before = distancesMm.length - 1; edge < distancesMm.length; before = edge++) {
            moved.addAll(corner(ring[before], ring[edge], ring[edge + 1], distancesMm[before], distancesMm[edge]));
        }
        return Outline.of(List.<Coordinate[]>of(moved.toArray(Coordinate[]::new)), FillRule.POSITIVE)
                .geometry();
    }

    private static List<Coordinate> corner(
            Coordinate before, Coordinate at, Coordinate after, double inMm, double outMm) {
        Heading in = Heading.of(before, at);
        Heading out = Heading.of(at, after);
        Coordinate end = in.turned().ahead(at, -inMm);
        Coordinate start = out.turned().ahead(at, -outMm);
        double sin = in.cos() * out.sin() - in.sin() * out.cos();
        double cos = in.cos() * out.cos() + in.sin() * out.sin();
        if (Math.abs(sin) < PARALLEL_SINE) {
            return List.of(end, start);
        }
        // How much each moved edge must grow to meet the other. It is negative where the edge must be shortened.
        double inGrowthMm = (outMm - inMm * cos) / sin;
        double outGrowthMm = (inMm - outMm * cos) / sin;
        boolean isNear = Math.max(inGrowthMm, outGrowthMm) <= MITRE_LIMIT * Math.max(Math.abs(inMm), Math.abs(outMm));
        boolean hasRoom =
                -inGrowthMm < Segments.distance(before, at) / 2 && -outGrowthMm < Segments.distance(at, after) / 2;
        if (isNear && hasRoom) {
            return List.of(in.ahead(end, inGrowthMm));
        }
        // By way of the corner itself, edges that overlap make a loop that the fill rule then drops.
        return inGrowthMm < 0 || outGrowthMm < 0 ? List.of(end, at, start) : List.of(end, start);
    }
}
