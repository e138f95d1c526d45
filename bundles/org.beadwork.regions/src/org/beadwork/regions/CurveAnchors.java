package org.beadwork.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/**
 * Extends the first skin over infill of any pattern: each of the skin's lines runs on at both ends to the first rib or
 * wall that it meets. All is worked out along and across those lines.
 */
final class CurveAnchors {
    /** This many directions are tried. */
    private static final int HEADINGS = 12;

    /** A line of skin, from one hold to another. */
    private record Span(double from, double to) {}

    private final Heading lines;
    private final double width;

    /** For each line, where along it a rib or a wall passes under it. */
    private final Map<Integer, TreeSet<Double>> holds = new HashMap<>();

    private CurveAnchors(List<List<Coordinate>> ribs, Geometry interior, Heading lines, double width) {
        this.lines = lines;
        this.width = width;
        ribs.forEach(this::noteHolds);
        Outline.rings(interior).forEach(ring -> noteHolds(Arrays.asList(ring)));
    }

    /** The skin's lines take the direction in which they cross the most ribs. */
    static Region region(List<Polygon> parts, List<List<Coordinate>> ribs, Geometry interior, double width) {
        Heading lines = headings()
                .max(Comparator.comparingDouble(heading -> breadth(ribs, heading)))
                .orElseThrow();
        return new CurveAnchors(ribs, interior, lines, width).extend(parts);
    }

    /** The skin's lines take the direction in which they sag least. It suits ribs that are missing over wide areas. */
    static Region shortestSpans(List<Polygon> parts, List<List<Coordinate>> ribs, Geometry interior, double width) {
        return headings()
                .map(heading -> new CurveAnchors(ribs, interior, heading, width))
                .min(Comparator.comparingDouble(anchors -> anchors.sag(parts)))
                .orElseThrow()
                .extend(parts);
    }

    private static Stream<Heading> headings() {
        return IntStream.range(0, HEADINGS).mapToObj(i -> Heading.ofDegrees(180.0 * i / HEADINGS));
    }

    private Region extend(List<Polygon> parts) {
        List<Geometry> cells = new ArrayList<>();
        parts.forEach(part -> addCells(part, cells));
        return new Region(Region.Role.OVER_INFILL, lines.toPlane(Areas.offset(Areas.union(cells), width / 2)), lines);
    }

    /** The sum of the squares of the distances from hold to hold, over all the lines of some skin. */
    private double sag(List<Polygon> parts) {
        double sum = 0;
        for (Polygon part : parts) {
            for (Hatch.Piece piece : new Hatch(part, lines, width, 0).pieces()) {
                Span span = span(piece);
                double last = span.from;
                for (double hold :
                        holds.getOrDefault(piece.line(), new TreeSet<>()).subSet(span.from, span.to)) {
                    sum += (hold - last) * (hold - last);
                    last = hold;
                }
                sum += (span.to - last) * (span.to - last);
            }
        }
        return sum;
    }

    /** How far the ribs run across a direction, all together. */
    private static double breadth(List<List<Coordinate>> ribs, Heading heading) {
        double sum = 0;
        for (List<Coordinate> rib : ribs) {
            for (int i = 1; i < rib.size(); i++) {
                sum += Math.abs(heading.across(rib.get(i)) - heading.across(rib.get(i - 1)));
            }
        }
        return sum;
    }

    private void noteHolds(List<Coordinate> curve) {
        for (int i = 1; i < curve.size(); i++) {
            LineSegment stroke = new LineSegment(curve.get(i - 1), curve.get(i));
            double from = lines.across(stroke.p0) / width;
            double to = lines.across(stroke.p1) / width;
            for (int line = (int) Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
                holds.computeIfAbsent(line, key -> new TreeSet<>())
                        .add(lines.along(stroke.pointAlong((line - from) / (to - from))));
            }
        }
    }

    /** Adds the area between each line of a piece of skin and the next, with x along them and y across. */
    private void addCells(Polygon part, List<Geometry> cells) {
        Map<Integer, List<Span>> spans = new TreeMap<>();
        for (Hatch.Piece piece : new Hatch(part, lines, width, 0).pieces()) {
            spans.computeIfAbsent(piece.line(), line -> new ArrayList<>()).add(span(piece));
        }
        spans.forEach((line, here) -> {
            for (Span span : here) {
                spans.getOrDefault(line + 1, List.of()).stream()
                        .filter(next -> next.from < span.to && span.from < next.to)
                        .forEach(next -> cells.add(between(span, next, line)));
            }
        });
    }

    /** A line that ends within a width past a hold is drawn back to it. */
    private Span span(Hatch.Piece piece) {
        TreeSet<Double> under = holds.getOrDefault(piece.line(), new TreeSet<>());
        double from = lines.along(piece.from());
        double to = lines.along(piece.to());
        double slack = Math.min(width, (to - from) / 2);
        return new Span(
                Objects.requireNonNullElse(under.floor(from + slack), from),
                Objects.requireNonNullElse(under.ceiling(to - slack), to));
    }

    private Geometry between(Span span, Span next, int line) {
        return Outline.FACTORY.createPolygon(new Coordinate[] {
            new Coordinate(span.from, line * width),
            new Coordinate(span.to, line * width),
            new Coordinate(next.to, (line + 1) * width),
            new Coordinate(next.from, (line + 1) * width),
            new Coordinate(span.from, line * width)
        });
    }
}
