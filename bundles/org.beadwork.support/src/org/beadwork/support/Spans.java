package org.beadwork.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Heading;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Tells which points of an overhang a short bridge crosses, or lie in the arch of a small hole. For one thread. */
final class Spans {
    /** Lines are tried in this many directions over half a turn, besides those of the overhang's longest sides. */
    private static final int DIRECTIONS = 8;

    private static final int SIDES = 4;

    /** A line is followed in steps of this length. */
    private static final double STEP_MM = 0.25;

    /** A line along the very edge of a layer still counts as on it. */
    private static final double EDGE_MM = 0.1;

    /** An arch's sides are at most this share of the longest bridge apart, where they start to lean too far. */
    private static final double ARCH_SPAN_SHARE = 0.5;

    /** From there a round hole closes within a fifth of that span. A flatter or a somewhat more pointed arch passes too. */
    private static final double ARCH_RISE_SHARE = 0.3;

    private final Scene scene;
    private final int layer;
    private final Footing below;
    private final Footing here;
    private final double longestMm;
    private final List<Heading> headings = new ArrayList<>();
    private int arches;
    private int bridges;

    Spans(Scene scene, int layer, Polygon patch) {
        this.scene = scene;
        this.layer = layer;
        below = scene.footing(layer);
        here = scene.footing(layer + 1);
        longestMm = scene.values().number(SupportSettings.BRIDGE);
        Coordinate[] ring = patch.getExteriorRing().getCoordinates();
        IntStream.range(1, ring.length)
                .mapToObj(i -> new LineSegment(ring[i - 1], ring[i]))
                .filter(side -> side.getLength() > 0)
                .sorted(Comparator.comparingDouble(side -> -side.getLength()))
                .limit(SIDES)
                .map(side -> Heading.of(side.p0, side.p1))
                .forEach(heading -> headings.addAll(List.of(heading, heading.turned())));
        IntStream.range(0, DIRECTIONS).forEach(i -> headings.add(Heading.ofDegrees(180.0 * i / DIRECTIONS)));
    }

    boolean cross(Coordinate point) {
        for (int i = 0; i < headings.size(); i++) {
            boolean isBridge = isBridge(point, headings.get(i));
            if (isBridge || isArch(point, headings.get(i))) {
                bridges += isBridge ? 1 : 0;
                arches += isBridge ? 0 : 1;
                // The next point is most likely crossed the same way.
                Collections.swap(headings, 0, i);
                return true;
            }
        }
        return false;
    }

    /** Whether most of the points that were crossed lie in arches. */
    boolean areArches() {
        return arches > bridges;
    }

    private boolean isBridge(Coordinate point, Heading heading) {
        Predicate<Coordinate> printed = at -> here.beyond(at.x, at.y) <= EDGE_MM;
        double ahead = toPier(point, heading, 1, longestMm, printed);
        return ahead + toPier(point, heading, -1, longestMm - ahead, printed) <= longestMm;
    }

    private boolean isArch(Coordinate point, Heading heading) {
        double widest = ARCH_SPAN_SHARE * longestMm;
        double ahead = toPier(point, heading, 1, widest, at -> true);
        double behind = toPier(point, heading, -1, widest - ahead, at -> true);
        double span = ahead + behind;
        // An arch grows from its sides, so a point in the middle of the air is no part of one.
        if (span > widest
                || Math.min(ahead, behind) > Math.sqrt(widest * scene.schedule().height(layer)) + STEP_MM) {
            return false;
        }
        Coordinate middle = heading.ahead(point, (ahead - behind) / 2);
        double crown = scene.schedule().top(layer) + ARCH_RISE_SHARE * span;
        // Both sides lean in, so this layer has begun to cover the air at the far one too.
        Coordinate far = heading.ahead(point, ahead > behind ? ahead - STEP_MM : STEP_MM - behind);
        return !here.holds(middle)
                && here.beyond(far.x, far.y) < below.beyond(far.x, far.y) - EDGE_MM
                && IntStream.range(layer + 1, scene.schedule().count())
                        .takeWhile(above -> scene.schedule().bottom(above) <= crown)
                        .anyMatch(above -> scene.footing(above + 1).beyond(middle.x, middle.y) <= EDGE_MM);
    }

    /** How far a line runs to the layer below; infinite if that is over a limit, or if it leaves the allowed way. */
    private double toPier(Coordinate from, Heading heading, int sign, double limitMm, Predicate<Coordinate> allowed) {
        for (double distance = STEP_MM; distance <= limitMm; distance += STEP_MM) {
            Coordinate at = heading.ahead(from, sign * distance);
            if (!allowed.test(at)) {
                break;
            }
            if (below.beyond(at.x, at.y) <= EDGE_MM) {
                return distance;
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
