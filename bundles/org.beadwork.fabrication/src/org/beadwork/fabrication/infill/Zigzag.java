package org.beadwork.fabrication.infill;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** Joins the lines of a hatch into zigzags, by stretches of the region's boundary, which bond them to the walls. */
final class Zigzag {
    /** A longer link, in line spacings, would lie beside a line instead of between two. */
    private static final double LONGEST_LINK = 4;

    private Zigzag() {}

    static List<List<Coordinate>> fill(Polygon region, double degrees, double spacing) {
        Hatch hatch = new Hatch(region, degrees, spacing);
        boolean[] used = new boolean[hatch.inOrder().length];
        List<List<Coordinate>> zigzags = new ArrayList<>();
        for (int start : hatch.inOrder()) {
            if (!used[start]) {
                List<Coordinate> points =
                        new ArrayList<>(List.of(hatch.get(start).point()));
                for (int from = start; from >= 0; ) {
                    int to = hatch.otherEnd(from);
                    used[from] = true;
                    used[to] = true;
                    points.add(hatch.get(to).point());
                    from = link(hatch, to, used, LONGEST_LINK * spacing, points);
                }
                zigzags.add(points);
            }
        }
        return zigzags;
    }

    /** Follows the boundary to an unused piece of the next line. Returns its crossing, or -1. */
    private static int link(Hatch hatch, int from, boolean[] used, double longestMm, List<Coordinate> points) {
        for (int step = 1; step >= -1; step -= 2) {
            int to = hatch.neighbour(from, step);
            if (!used[to] && hatch.get(to).line() == hatch.get(from).line() + 1) {
                List<Coordinate> link = hatch.boundaryToNeighbour(from, step);
                if (length(link) <= longestMm) {
                    points.addAll(link.subList(1, link.size()));
                    return to;
                }
            }
        }
        return -1;
    }

    static double length(List<Coordinate> points) {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }
}
