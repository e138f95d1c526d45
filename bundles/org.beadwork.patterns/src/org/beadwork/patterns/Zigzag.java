package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.beadwork.geometry.Hatch;
import org.locationtech.jts.geom.Coordinate;

/** Joins the lines of a hatch into zigzags, by stretches of the region's boundary, which bond them to the walls. */
public final class Zigzag {
    /** A longer link, in line spacings, would lie beside a line instead of between two. */
    private static final double LONGEST_LINK_SPACINGS = 4;

    private Zigzag() {}

    public static List<List<Coordinate>> join(Hatch hatch) {
        boolean[] used = new boolean[hatch.pieces().size()];
        List<List<Coordinate>> zigzags = new ArrayList<>();
        for (int piece = 0; piece < used.length; piece++) {
            if (!used[piece]) {
                zigzags.add(follow(hatch, hatch.start(piece), next -> !used[next], laid -> used[laid] = true));
            }
        }
        return zigzags;
    }

    /**
     * Lays the piece that starts at a crossing, and goes on to the next line for as long as it can.
     *
     * @param isFree whether a piece may be laid now
     * @param laid is told of each piece
     */
    static List<Coordinate> follow(Hatch hatch, int start, IntPredicate isFree, IntConsumer laid) {
        List<Coordinate> points = new ArrayList<>(List.of(hatch.point(start)));
        for (int from = start; from >= 0; ) {
            int to = hatch.otherEnd(from);
            laid.accept(hatch.pieceOf(from));
            points.add(hatch.point(to));
            from = link(hatch, to, isFree, points);
        }
        return points;
    }

    /** Follows the boundary to a free piece of the next line. Returns its crossing, or -1. */
    private static int link(Hatch hatch, int from, IntPredicate isFree, List<Coordinate> points) {
        for (int step = 1; step >= -1; step -= 2) {
            int to = hatch.neighbour(from, step);
            if (hatch.line(to) == hatch.line(from) + 1 && isFree.test(hatch.pieceOf(to))) {
                List<Coordinate> link = hatch.boundaryToNeighbour(from, step);
                if (length(link) <= LONGEST_LINK_SPACINGS * hatch.spacingMm()) {
                    points.addAll(link.subList(1, link.size()));
                    return to;
                }
            }
        }
        return -1;
    }

    public static double length(List<Coordinate> points) {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i - 1).distance(points.get(i));
        }
        return length;
    }
}
