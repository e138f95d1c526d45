package org.beadwork.io.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Limits;
import org.beadwork.geometry.util.Vectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;

/** Turns DXF's entities into strokes of straight pieces, in millimetres. */
final class Curves {
    static final Set<String> TYPES = Set.of("LINE", "CIRCLE", "ARC", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

    /** How far a piece may stray from its curve. */
    static final double FLATNESS_MM = 0.002;

    /** No piece of an arc turns further, so that even a small circle has its area to within 0.05 %. */
    private static final double MOST_TURN = 2 * Math.PI / 128;

    /** An arc that comes this near to a full turn, in radians, is closed. */
    private static final double FULL_TURN_SLACK = 1e-6;

    // The flags of a polyline, and of one of its vertices.
    private static final int CLOSED = 1;
    private static final int THREE_DIMENSIONAL = 8;
    static final int MESH = 16 | 64;
    private static final int SPLINE_FRAME = 16;

    /** A polyline's vertex. The bulge is the tangent of a quarter of the angle of the arc that leaves it. */
    private record Vertex(double x, double y, double z, double bulge) {}

    private long pointCount;

    /** A closed curve ends with its first point. */
    List<Coordinate> of(Entity entity, Frame frame) {
        List<Coordinate> points = new ArrayList<>();
        switch (entity.type) {
            case "LINE" -> List.of(10, 11).forEach(code -> add(frame.map(entity.point(code)), points));
            case "CIRCLE", "ARC" -> arc(entity, frame.of(entity), points);
            case "ELLIPSE" -> ellipse(entity, frame, points);
            case "LWPOLYLINE" -> polyline(lightVertices(entity), entity.hasFlag(CLOSED), frame.of(entity), points);
            case "POLYLINE" ->
                polyline(
                        vertices(entity),
                        entity.hasFlag(CLOSED),
                        entity.hasFlag(THREE_DIMENSIONAL) ? frame : frame.of(entity),
                        points);
            default -> Spline.of(entity, frame).trace(point -> add(point, points));
        }
        return points;
    }

    private void add(Coordinate point, List<Coordinate> points) {
        Limits.requireOutlineVertices(++pointCount);
        if (!point.isValid()) {
            throw new InputException("it has a point that is no usable place; export the drawing again");
        }
        points.add(point);
    }

    private void arc(Entity arc, Frame frame, List<Coordinate> points) {
        double radius = arc.number(40, 0);
        Frame unit = frame.within(
                new Vector3D(radius, 0, 0), new Vector3D(0, radius, 0), new Vector3D(0, 0, 1), arc.point(10));
        sweep(unit, Math.toRadians(arc.number(50, 0)), Math.toRadians(arc.number(51, 360)), points);
    }

    /** Its centre and its major axis are not in a system of its own, but it runs round its normal. */
    private void ellipse(Entity ellipse, Frame frame, List<Coordinate> points) {
        Vector3D major = new Vector3D(ellipse.point(11));
        Vector3D minor = Vectors.cross(Frame.normal(ellipse), major).divide(1 / ellipse.number(40, 1));
        sweep(
                frame.within(major, minor, Frame.normal(ellipse), ellipse.point(10)),
                ellipse.number(41, 0),
                ellipse.number(42, 2 * Math.PI),
                points);
    }

    /** Counter-clockwise round a frame's unit circle. */
    private void sweep(Frame unit, double from, double to, List<Coordinate> points) {
        double turn = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
        boolean full = to != from && Math.min(turn, 2 * Math.PI - turn) < FULL_TURN_SLACK;
        add(unit.map(StrictMath.cos(from), StrictMath.sin(from), 0), points);
        turnOn(unit, from, full ? 2 * Math.PI : turn, points);
        add(full ? points.get(0) : unit.map(StrictMath.cos(to), StrictMath.sin(to), 0), points);
    }

    /** Adds the points between the ends of an arc of a frame's unit circle. */
    private void turnOn(Frame unit, double from, double turn, List<Coordinate> points) {
        double step = Math.min(MOST_TURN, Math.sqrt(8 * FLATNESS_MM / unit.stretch()));
        double pieces = Math.ceil(Math.abs(turn) / step);
        for (int i = 1; i < pieces; i++) {
            add(
                    unit.map(StrictMath.cos(from + turn * i / pieces), StrictMath.sin(from + turn * i / pieces), 0),
                    points);
        }
    }

    private static List<Vertex> lightVertices(Entity polyline) {
        List<Coordinate> places = polyline.points(10);
        double[] bulges = new double[places.size()];
        for (int group = 0, vertex = -1; group < polyline.size(); group++) {
            vertex += polyline.code(group) == 10 ? 1 : 0;
            if (polyline.code(group) == 42 && vertex >= 0) {
                bulges[vertex] = polyline.value(group);
            }
        }
        double elevation = polyline.number(38, 0);
        return IntStream.range(0, bulges.length)
                .mapToObj(i -> new Vertex(places.get(i).x, places.get(i).y, elevation, bulges[i]))
                .toList();
    }

    /** A polyline that was fitted with a spline also lists the spline's frame, which is not on the curve. */
    private static List<Vertex> vertices(Entity polyline) {
        return polyline.members.stream()
                .filter(vertex -> !vertex.hasFlag(SPLINE_FRAME))
                .map(vertex -> new Vertex(
                        vertex.number(10, 0),
                        vertex.number(20, 0),
                        polyline.hasFlag(THREE_DIMENSIONAL) ? vertex.number(30, 0) : polyline.number(30, 0),
                        vertex.number(42, 0)))
                .toList();
    }

    private void polyline(List<Vertex> vertices, boolean closed, Frame frame, List<Coordinate> points) {
        for (int i = 0; !vertices.isEmpty() && i < vertices.size() + (closed ? 1 : 0); i++) {
            Vertex to = vertices.get(i % vertices.size());
            if (i > 0 && vertices.get(i - 1).bulge != 0) {
                bulge(vertices.get(i - 1), to, frame, points);
            }
            add(frame.map(to.x, to.y, to.z), points);
        }
    }

    private void bulge(Vertex from, Vertex to, Frame frame, List<Coordinate> points) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        if (Math.abs(from.bulge) * Math.hypot(dx, dy) * frame.stretch() < Grid.STEP_MM) {
            return;
        }
        // The centre lies this many chords to the left of the chord's middle.
        double aside = (1 / from.bulge - from.bulge) / 4;
        Coordinate centre = new Coordinate(from.x + dx / 2 - aside * dy, from.y + dy / 2 + aside * dx, from.z);
        Vector3D start = new Vector3D(from.x - centre.x, from.y - centre.y, 0);
        Frame unit = frame.within(start, new Vector3D(-start.getY(), start.getX(), 0), new Vector3D(0, 0, 1), centre);
        turnOn(unit, 0, 4 * StrictMath.atan(from.bulge), points);
    }
}
