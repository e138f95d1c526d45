package org.beadwork.fabrication;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Finds the stretches of a path that would not stay where they are laid. A bead in the air is pulled straight between the
 * places that hold it, so it is loose if it turns in the air, or if it runs far into the air and ends there.
 */
public final class LooseStretches {
    private LooseStretches() {}

    /**
     * Returns the points of each loose stretch.
     *
     * @param dense a path whose sites are about a bead's width apart
     * @param isHeld tells which of those sites rest on something
     * @param slackMm how far a stretch may stray from the straight line between its holds
     * @param longestMm how far apart those holds may be
     */
    public static List<List<Coordinate>> of(Toolpath dense, IntPredicate isHeld, double slackMm, double longestMm) {
        int[] held = IntStream.range(0, dense.size()).filter(isHeld).toArray();
        if (held.length == 0) {
            return List.of(new Stretch(0, dense.size(), 0, 0).points(dense));
        }
        List<Stretch> stretches = new ArrayList<>();
        for (int k = 1; k < held.length; k++) {
            if (held[k] > held[k - 1] + 1) {
                stretches.add(new Stretch(held[k - 1] + 1, held[k], held[k - 1], held[k]));
            }
        }
        int first = held[0];
        int last = held[held.length - 1];
        if (dense.isClosed()) {
            stretches.add(new Stretch(last + 1, first + dense.size(), last, first));
        } else {
            stretches.add(new Stretch(0, first, first, first));
            stretches.add(new Stretch(last + 1, dense.size(), last, last));
        }
        return stretches.stream()
                .filter(stretch -> stretch.isLoose(dense, slackMm, longestMm))
                .map(stretch -> stretch.points(dense))
                .toList();
    }

    /** The sites from one up to another, which are in the air, and the two sites that hold them. */
    private record Stretch(int from, int to, int hold, int otherHold) {
        List<Coordinate> points(Toolpath path) {
            return IntStream.range(from, to)
                    .mapToObj(i -> path.position(i % path.size()))
                    .toList();
        }

        boolean isLoose(Toolpath path, double slackMm, double longestMm) {
            LineSegment line = new LineSegment(path.position(hold), path.position(otherHold));
            return points(path).stream()
                    .anyMatch(point -> line.getLength() > longestMm || line.distance(point) > slackMm);
        }
    }
}
