package org.beadwork.regions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Chooses the direction of the lines over an area of air. Each likely direction is tried with a few lines, and the one
 * wins whose lines are held at both ends, and are short. What that direction leaves unheld, such as the other arm of
 * an L, gets a direction of its own if there is a better one.
 */
final class SpanLayout {
    private static final int ANGLE_STEP_DEGREES = 15;

    /** The directions along and across this many of the longest edges are tried as well. */
    private static final int EDGES_TRIED = 4;

    private static final int TRIAL_LINES = 24;

    /** An end rests on the layer below if that reaches this many widths under it. */
    private static final double REST_WIDTHS = 0.25;

    /** An end that only meets a wall, which stands on the layer below, is held this well; one that rests has 1. */
    private static final double BONDED = 0.7;

    /** What a line with one held end is worth, beside one with two. It decides the direction of a ledge. */
    private static final double ONE_END = 0.2;

    /** What the longest line costs, if it is as long as the area is across. */
    private static final double LENGTH_COST = 0.15;

    /** A direction that holds this share of its lines needs no second one. */
    private static final double WELL_HELD = 0.9;

    /** A part gets a direction of its own if that holds this share of it. */
    private static final double WORTH_TURNING = 0.6;

    /** Nor does a part get one unless its mean width is this many widths. */
    private static final double LEAST_PART_WIDTHS = 2;

    /** An area of air, the direction of its lines, and how well they are held, from 0 to 1. */
    record Span(Geometry air, Heading heading, double held) {}

    private record Trial(Heading heading, double held, double score) {}

    private final Footing footing;
    private final IndexedPointInAreaLocator room;
    private final double width;

    /** The room is where the lines may run. */
    SpanLayout(Footing footing, Geometry room, double width) {
        this.footing = footing;
        this.room = new IndexedPointInAreaLocator(room);
        this.width = width;
    }

    /** The share of the spans' area whose lines are held; 1 if there are none. */
    static double held(List<Span> spans) {
        double area = spans.stream().mapToDouble(span -> span.air.getArea()).sum();
        return area == 0
                ? 1
                : spans.stream()
                                .mapToDouble(span -> span.held * span.air.getArea())
                                .sum()
                        / area;
    }

    List<Span> layOut(Polygon air) {
        Trial best = best(air);
        List<Span> spans = new ArrayList<>();
        Geometry rest = air;
        if (best.held > 0 && best.held < WELL_HELD) {
            for (Polygon part : Outline.polygons(unheld(air, best.heading))) {
                Trial own = Areas.meanWidth(part) > LEAST_PART_WIDTHS * width ? best(part) : null;
                if (own != null && own.held >= WORTH_TURNING) {
                    spans.add(new Span(part, own.heading, own.held));
                    rest = Areas.difference(rest, part);
                }
            }
        }
        rest = Areas.filter(rest, part -> Areas.meanWidth(part) > LayerAreas.COARSE_MM);
        if (!rest.isEmpty()) {
            spans.add(0, new Span(rest, best.heading, Math.min(1, best.held * air.getArea() / rest.getArea())));
        }
        return spans;
    }

    private Trial best(Polygon air) {
        return headings(air)
                .map(heading -> trial(air, heading))
                .max(Comparator.comparingDouble(Trial::score))
                .orElseThrow();
    }

    private static Stream<Heading> headings(Polygon air) {
        Coordinate[] ring = air.getExteriorRing().getCoordinates();
        return Stream.concat(
                IntStream.range(1, ring.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -ring[i].distance(ring[i - 1])))
                        .limit(EDGES_TRIED)
                        .filter(i -> !ring[i].equals2D(ring[i - 1]))
                        .map(i -> Heading.of(ring[i - 1], ring[i]))
                        .flatMap(edge -> Stream.of(edge, edge.turned())),
                IntStream.range(0, 180 / ANGLE_STEP_DEGREES)
                        .mapToObj(step -> Heading.ofDegrees(step * ANGLE_STEP_DEGREES)));
    }

    private Trial trial(Polygon air, Heading heading) {
        Envelope extent = heading.extent(air);
        double spacing = extent.getHeight() / TRIAL_LINES;
        double total = 0;
        double held = 0;
        double oneEnd = 0;
        double longest = 0;
        for (Hatch.Piece piece : new Hatch(air, heading, spacing, extent.getMinY() + spacing / 2).pieces()) {
            double start = hold(piece.from(), heading, -1);
            double end = hold(piece.to(), heading, 1);
            total += piece.length();
            held += piece.length() * Math.min(start, end);
            oneEnd += piece.length() * Math.max(start, end);
            longest = Math.max(longest, piece.length());
        }
        double cost = LENGTH_COST * longest / air.getEnvelopeInternal().getDiameter();
        return total == 0
                ? new Trial(heading, 0, -1)
                : new Trial(heading, held / total, (held + ONE_END * oneEnd) / total - cost);
    }

    private double hold(Coordinate end, Heading heading, int sense) {
        Coordinate justPast = heading.ahead(end, sense * REST_WIDTHS * width);
        if (footing.holds(justPast) && room.locate(justPast) != Location.EXTERIOR) {
            return 1;
        }
        return footing.holds(justPast) || footing.holds(heading.ahead(end, sense * width)) ? BONDED : 0;
    }

    /** The strips of the area whose lines lack a hold at one end or both. */
    private Geometry unheld(Polygon air, Heading heading) {
        List<Geometry> strips = new ArrayList<>();
        for (Hatch.Piece piece : new Hatch(air, heading, width, 0).pieces()) {
            if (hold(piece.from(), heading, -1) == 0 || hold(piece.to(), heading, 1) == 0) {
                strips.add(Outline.FACTORY.toGeometry(new Envelope(
                        heading.along(piece.from()) - width,
                        heading.along(piece.to()) + width,
                        (piece.line() - 0.5) * width,
                        (piece.line() + 0.5) * width)));
            }
        }
        return Areas.intersection(air, heading.toPlane(Areas.union(strips)));
    }
}
