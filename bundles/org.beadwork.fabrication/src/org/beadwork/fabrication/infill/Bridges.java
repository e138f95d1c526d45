package org.beadwork.fabrication.infill;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Finds the skin that lies over air, and the direction in which its lines reach from support to support. */
final class Bridges {
    private static final int ANGLE_STEP_DEGREES = 5;

    /** How far a bridge reaches onto what holds it up, in bead widths. */
    private static final double ANCHOR = 3;

    /** A direction is tried with about this many lines. */
    private static final int TRIAL_LINES = 40;

    /** Directions that hold nearly the same share of their lines are told apart by the shorter span. */
    private static final double HELD_SHARE_STEP = 0.02;

    private record Trial(int degrees, long heldSteps, double span) {}

    private final Geometry below;
    private final IndexedPointInAreaLocator support;
    private final double width;

    Bridges(Geometry below, double width) {
        this.below = below;
        this.width = width;
        support = new IndexedPointInAreaLocator(below);
    }

    /** The parts of the skin to print as bridges, anchors included. A mere overhang of a bead or two is not one. */
    Geometry within(Geometry skin, Geometry interior) {
        List<Polygon> spans = Outline.polygons(Regions.difference(skin, below)).stream()
                .filter(part -> part.getArea() > 4 * width * width
                        && !Regions.offset(part, -width).isEmpty())
                .toList();
        return spans.isEmpty()
                ? Regions.EMPTY
                : Regions.intersection(Regions.offset(Regions.of(spans), ANCHOR * width), interior);
    }

    double direction(Polygon bridge) {
        double spacing = Math.max(width, bridge.getEnvelopeInternal().getDiameter() / TRIAL_LINES);
        return IntStream.range(0, 180 / ANGLE_STEP_DEGREES)
                .mapToObj(step -> trial(bridge, step * ANGLE_STEP_DEGREES, spacing))
                .min(Comparator.comparingLong((Trial trial) -> -trial.heldSteps).thenComparingDouble(Trial::span))
                .orElseThrow()
                .degrees;
    }

    private Trial trial(Polygon bridge, int degrees, double spacing) {
        Hatch hatch = new Hatch(bridge, degrees, spacing);
        int[] ends = hatch.inOrder();
        double total = 0;
        double held = 0;
        double longest = 0;
        for (int i = 0; i < ends.length; i += 2) {
            Coordinate a = hatch.get(ends[i]).point();
            Coordinate b = hatch.get(ends[i + 1]).point();
            double length = a.distance(b);
            total += length;
            held += length > 0 && isHeld(a, b) && isHeld(b, a) ? length : 0;
            longest = Math.max(longest, length);
        }
        return total == 0
                ? new Trial(degrees, -1, 0)
                : new Trial(degrees, Math.round(held / total / HELD_SHARE_STEP), longest);
    }

    /** Looks a little past the line's end as well, where the wall that it is bonded to stands. */
    private boolean isHeld(Coordinate end, Coordinate other) {
        double reach = width / end.distance(other);
        Coordinate past = new Coordinate(end.x + (end.x - other.x) * reach, end.y + (end.y - other.y) * reach);
        return support.locate(end) != Location.EXTERIOR || support.locate(past) != Location.EXTERIOR;
    }
}
