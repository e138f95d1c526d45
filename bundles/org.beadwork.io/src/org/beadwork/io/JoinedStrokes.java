package org.beadwork.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.FillRule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.PointIndex;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Joins the strokes of a drawing, end to end, into closed loops. Ends within a tolerance of each other become one node.
 * Strokes that lead nowhere are pruned; where every node then has an even number of strokes, any walk along them closes,
 * and the even-odd rule gives the same area whichever way it turns.
 */
public final class JoinedStrokes {
    /** A stroke between two nodes. Its first and last point are those nodes. */
    private record Edge(Node from, Node to, List<Coordinate> points) {
        Node other(Node node) {
            return node.equals(from) ? to : from;
        }
    }

    private static final class Node {
        final Coordinate place;
        final Set<Integer> edges = new LinkedHashSet<>();

        Node(Coordinate place) {
            this.place = place;
        }
    }

    private record Cell(long column, long row) {}

    /** What tells two strokes between the same nodes apart, on a coarse grid. */
    private record Signature(Set<Node> ends, List<Cell> extent, long length) {}

    /** Two loose ends that are nearer to each other than to any other. */
    public record Gap(Coordinate place, double widthMm) {}

    /** Strokes whose length, centroid and box agree to within this are one stroke drawn twice. */
    private static final double SAME_STROKE_MM = 0.0137;

    private final double toleranceMm;
    private final Map<Cell, List<Node>> grid = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Set<Signature> seen = new HashSet<>();
    private final List<Coordinate[]> rings = new ArrayList<>();
    private final List<List<Coordinate>> loose = new ArrayList<>();
    private final List<Coordinate> looseEnds = new ArrayList<>();
    private final List<Coordinate> forks = new ArrayList<>();

    /** The tolerance must be above 0. A stroke that ends at its very start is a loop already. */
    public JoinedStrokes(List<List<Coordinate>> strokes, double toleranceMm) {
        this.toleranceMm = toleranceMm;
        strokes.stream().filter(stroke -> stroke.size() > 1).forEach(this::add);
        nodes.stream().filter(node -> node.edges.size() == 1).forEach(node -> looseEnds.add(node.place));
        nodes.forEach(this::prune);
        for (Node node : nodes) {
            if (node.edges.size() % 2 == 1) {
                forks.add(node.place);
                fillRound(node);
            }
        }
        for (Node node : nodes) {
            while (!node.edges.isEmpty()) {
                rings.add(walk(node));
            }
        }
    }

    /** What the loops enclose, by the even-odd rule. */
    public Outline outline() {
        return Tangles.outline(rings, FillRule.EVEN_ODD);
    }

    /** The strokes that are part of no loop. */
    public List<List<Coordinate>> loose() {
        return loose;
    }

    /** A place where a stroke divides a shape, so that only the shape's outside could be taken. */
    public Optional<Coordinate> fork() {
        return forks.stream().findFirst();
    }

    /** The narrowest gap between loose ends, or a lone end, whose width is infinite. */
    public Optional<Gap> gap() {
        PointIndex index = PointIndex.allOn(looseEnds);
        List<Gap> gaps = new ArrayList<>();
        for (int end = 0; end < looseEnds.size(); end++) {
            index.set(end, false);
            int other = index.nearest(looseEnds.get(end).x, looseEnds.get(end).y);
            gaps.add(new Gap(
                    looseEnds.get(end),
                    other < 0 ? Double.POSITIVE_INFINITY : looseEnds.get(end).distance(looseEnds.get(other))));
        }
        return gaps.stream().min(Comparator.comparingDouble(Gap::widthMm));
    }

    private void add(List<Coordinate> stroke) {
        List<Coordinate> points = new ArrayList<>(stroke);
        LineString line = line(points);
        List<Cell> extent = extent(line);
        long length = Math.round(line.getLength() / SAME_STROKE_MM);
        if (line.isClosed()) {
            if (seen.add(new Signature(Set.of(), extent, length))) {
                rings.add(line.getCoordinates());
            }
            return;
        }
        Node from = nodeAt(points.get(0));
        Node to = nodeAt(points.get(points.size() - 1));
        points.set(0, from.place);
        points.set(points.size() - 1, to.place);
        if (!seen.add(new Signature(Set.copyOf(List.of(from, to)), extent, length))) {
            return;
        }
        if (from.equals(to)) {
            rings.add(points.toArray(Coordinate[]::new));
        } else {
            from.edges.add(edges.size());
            to.edges.add(edges.size());
            edges.add(new Edge(from, to, points));
        }
    }

    /** The centroid alone would not tell a loop from a copy that is turned about it. */
    private static List<Cell> extent(LineString line) {
        Envelope box = line.getEnvelopeInternal();
        return Stream.of(
                        line.getLength() > 0 ? line.getCentroid().getCoordinate() : line.getCoordinateN(0),
                        new Coordinate(box.getMinX(), box.getMinY()),
                        new Coordinate(box.getMaxX(), box.getMaxY()))
                .map(point -> new Cell(Math.round(point.x / SAME_STROKE_MM), Math.round(point.y / SAME_STROKE_MM)))
                .toList();
    }

    private static LineString line(List<Coordinate> points) {
        return Outline.FACTORY.createLineString(points.toArray(Coordinate[]::new));
    }

    private Node nodeAt(Coordinate point) {
        Cell own = new Cell((long) Math.floor(point.x / toleranceMm), (long) Math.floor(point.y / toleranceMm));
        Node nearest = null;
        for (int i = 0; i < 9; i++) {
            for (Node node : grid.getOrDefault(new Cell(own.column + i % 3 - 1, own.row + i / 3 - 1), List.of())) {
                nearest = node.place.distance(point) <= (nearest == null ? toleranceMm : nearest.place.distance(point))
                        ? node
                        : nearest;
            }
        }
        if (nearest == null) {
            nearest = new Node(point);
            nodes.add(nearest);
            grid.computeIfAbsent(own, cell -> new ArrayList<>(1)).add(nearest);
        }
        return nearest;
    }

    /** Takes one of a node's edges out of the graph. */
    private Edge take(Node node) {
        Integer index = node.edges.iterator().next();
        Edge edge = edges.get(index);
        edge.from.edges.remove(index);
        edge.to.edges.remove(index);
        return edge;
    }

    private void prune(Node end) {
        List<Coordinate> chain = new ArrayList<>();
        for (Node node = end; node.edges.size() == 1; ) {
            node = follow(node, chain);
        }
        if (!chain.isEmpty()) {
            loose.add(chain);
        }
    }

    private Coordinate[] walk(Node start) {
        List<Coordinate> ring = new ArrayList<>();
        Node node = start;
        do {
            node = follow(node, ring);
        } while (!node.equals(start));
        return ring.toArray(Coordinate[]::new);
    }

    /** Adds the points of an edge that leaves the node, and returns its other end. */
    private Node follow(Node node, List<Coordinate> points) {
        Edge edge = take(node);
        int first = points.size();
        points.addAll(edge.points);
        if (!node.equals(edge.from)) {
            Collections.reverse(points.subList(first, points.size()));
        }
        return edge.other(node);
    }

    /** Strokes that fork say nothing of inside and outside, so all that they surround is one shape. */
    private void fillRound(Node fork) {
        List<Geometry> lines = new ArrayList<>();
        for (Deque<Node> open = new ArrayDeque<>(List.of(fork)); !open.isEmpty(); ) {
            for (Node node = open.pop(); !node.edges.isEmpty(); ) {
                Edge edge = take(node);
                lines.add(line(edge.points));
                open.push(edge.other(node));
            }
        }
        Tangles.requireFew(lines.stream().map(Geometry::getCoordinates).toList());
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(lines));
        Outline.polygons(Areas.union(Outline.polygons(faces.getGeometry())))
                .forEach(shape -> rings.add(shape.getExteriorRing().getCoordinates()));
    }
}
