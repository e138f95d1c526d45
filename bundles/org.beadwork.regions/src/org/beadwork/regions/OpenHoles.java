package org.beadwork.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.LayerSchedule;
import org.beadwork.geometry.Outline;
import org.beadwork.geometry.util.Segments;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the faces of upright holes on the layers where those holes are open to the side, as where a window or a cross hole
 * meets a bore. On such a layer the bore is a part of the outer ring, and only the layers above and below tell that it is a
 * hole.
 *
 * <p>Each closed hole is followed from layer to layer, once upward and once downward. An edge of an outer ring carries the
 * hole on if it lies along the hole's own edges. The hole ends when such edges no longer surround much of it; so the wall
 * that a handle is fixed to is not taken for a hole above the handle.
 */
public final class OpenHoles {
    /** A face may move this many layer heights sideways from one layer to the next, as that of a countersink does. */
    private static final double SHIFT_HEIGHTS = 1.5;

    /** Edges are of one face if the cosine of the angle between them is at least this, which is that of 25°. */
    private static final double SAME_FACE_COSINE = 0.9;

    /** The faces that go on must surround at least this share of the area that the hole had on the last layer. */
    private static final double SURROUNDED_SHARE = 0.4;

    /**
     * A hole that is being followed.
     *
     * @param closed its edges on the last layer where it was closed
     * @param latest those on the last layer, if it was open there
     * @param areaMm2 what its edges surrounded on the last layer
     */
    private record Hole(List<LineSegment> closed, List<LineSegment> latest, double areaMm2) {}

    private final Map<Integer, Set<LineSegment>> faces = new HashMap<>();

    /** @param sections gives the outline of each layer up to the count */
    public OpenHoles(int count, IntFunction<Outline> sections, LayerSchedule schedule) {
        boolean hasHoles = false;
        List<Hole> holes = List.of();
        for (int layer = 0; layer < count; layer++) {
            holes = follow(holes, sections.apply(layer), layer, schedule);
            hasHoles |= !holes.isEmpty();
        }
        holes = List.of();
        for (int layer = count - 1; layer >= 0 && hasHoles; layer--) {
            holes = follow(holes, sections.apply(layer), layer, schedule);
        }
    }

    /** The edges of a layer's outer rings that are faces of holes. Each runs the way of its ring. */
    public Set<LineSegment> on(int layer) {
        return faces.getOrDefault(layer, Set.of());
    }

    /** Notes the faces that carry some holes on, and returns the holes of this layer, open or closed. */
    private List<Hole> follow(List<Hole> before, Outline section, int layer, LayerSchedule schedule) {
        List<Hole> holes = new ArrayList<>();
        STRtree outerEdges = new STRtree();
        for (Polygon island : section.islands()) {
            for (int i = 0; i < island.getNumInteriorRing(); i++) {
                Polygon hole = Areas.within(island.getInteriorRingN(i));
                holes.add(new Hole(edges(hole.getCoordinates()), List.of(), hole.getArea()));
            }
            if (!before.isEmpty()) {
                edges(island.getExteriorRing().getCoordinates())
                        .forEach(edge -> outerEdges.insert(new Envelope(edge.p0, edge.p1), edge));
            }
        }
        for (Hole hole : before) {
            List<LineSegment> along = along(hole, outerEdges, SHIFT_HEIGHTS * schedule.height(layer));
            double areaMm2 = along.isEmpty() ? 0 : surrounded(along, section);
            // Of two holes that have become one, only the first is followed.
            if (areaMm2 >= SURROUNDED_SHARE * hole.areaMm2
                    && holes.stream().noneMatch(other -> other.latest.equals(along))) {
                faces.computeIfAbsent(layer, key -> new HashSet<>()).addAll(along);
                holes.add(new Hole(hole.closed, along, areaMm2));
            }
        }
        return holes;
    }

    private static List<LineSegment> edges(Coordinate[] ring) {
        List<LineSegment> edges = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            edges.add(new LineSegment(ring[i - 1], ring[i]));
        }
        return edges;
    }

    /** The outer edges that lie along a hole's edges from end to end. */
    private static List<LineSegment> along(Hole hole, STRtree outerEdges, double shiftMm) {
        List<LineSegment> own =
                Stream.concat(hole.closed.stream(), hole.latest.stream()).toList();
        Envelope box = new Envelope();
        own.forEach(edge -> box.expandToInclude(new Envelope(edge.p0, edge.p1)));
        box.expandBy(shiftMm);
        List<LineSegment> along = new ArrayList<>();
        for (Object item : outerEdges.query(box)) {
            LineSegment edge = (LineSegment) item;
            Heading heading = Heading.of(edge.p0, edge.p1);
            if (box.contains(edge.p0)
                    && box.contains(edge.p1)
                    && Stream.of(edge.midPoint(), edge.p0, edge.p1)
                            .allMatch(
                                    point -> own.stream().anyMatch(other -> isAlong(point, heading, other, shiftMm)))) {
                along.add(edge);
            }
        }
        return along;
    }

    private static boolean isAlong(Coordinate point, Heading heading, LineSegment edge, double shiftMm) {
        return heading.along(edge.p1) - heading.along(edge.p0) >= SAME_FACE_COSINE * Segments.distance(edge.p0, edge.p1)
                && edge.distance(point) <= shiftMm;
    }

    /** The empty area within the convex hull of some edges. */
    private static double surrounded(List<LineSegment> edges, Outline section) {
        Geometry hull = Outline.FACTORY
                .createMultiPointFromCoords(edges.stream()
                        .flatMap(edge -> Stream.of(edge.p0, edge.p1))
                        .toArray(Coordinate[]::new))
                .convexHull();
        return hull instanceof Polygon
                ? Areas.difference(hull, section.geometry()).getArea()
                : 0;
    }
}
