package org.beadwork.regions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** An edge of an upright hole stays within this of where it was. */
    private static final double UPRIGHT_MM = 0.01;

    /**
     * The open holes of one layer.
     *
     * @param faces the edges of its outer rings that are faces of holes. Each runs the way of its ring.
     * @param upright the whole shapes of those holes that are just as they were where they were last closed
     */
    public record OnLayer(Set<LineSegment> faces, List<Polygon> upright) {
        public static final OnLayer NONE = new OnLayer(Set.of(), List.of());
    }

    /**
     * A hole that is being followed.
     *
     * @param closed its shape on the last layer where it was closed, with a ring that runs clockwise
     * @param latest its edges on the last layer, if it was open there
     * @param areaMm2 what its edges surrounded on the last layer
     */
    private record Hole(Polygon closed, List<LineSegment> latest, double areaMm2) {}

    private final Map<Integer, OnLayer> found = new HashMap<>();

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

    public OnLayer on(int layer) {
        return found.getOrDefault(layer, OnLayer.NONE);
    }

    /** Notes the faces that carry some holes on, and returns the holes of this layer, open or closed. */
    private List<Hole> follow(List<Hole> before, Outline section, int layer, LayerSchedule schedule) {
        List<Hole> holes = new ArrayList<>();
        STRtree outerEdges = new STRtree();
        for (Polygon island : section.islands()) {
            for (int i = 0; i < island.getNumInteriorRing(); i++) {
                Polygon hole = Areas.within(island.getInteriorRingN(i));
                holes.add(new Hole(hole, List.of(), hole.getArea()));
            }
            if (!before.isEmpty()) {
                edges(island.getExteriorRing().getCoordinates())
                        .forEach(edge -> outerEdges.insert(new Envelope(edge.p0, edge.p1), edge));
            }
        }
        for (Hole hole : before) {
            double shiftMm = SHIFT_HEIGHTS * schedule.height(layer);
            List<LineSegment> near = near(hole, outerEdges, shiftMm);
            if (!near.isEmpty()) {
                carryOn(hole, near, section, layer, shiftMm)
                        // Of two holes that have become one, only the first is followed.
                        .filter(open -> holes.stream().noneMatch(other -> other.latest.equals(open.latest)))
                        .ifPresent(holes::add);
            }
        }
        return holes;
    }

    /** Notes what a hole is on a layer where it is not closed. It is empty if the hole has ended. */
    private Optional<Hole> carryOn(Hole hole, List<LineSegment> near, Outline section, int layer, double shiftMm) {
        List<LineSegment> closed = edges(hole.closed.getCoordinates());
        List<LineSegment> faces =
                along(near, Stream.concat(closed.stream(), hole.latest.stream()).toList(), shiftMm);
        // A side of a square hole may run on into the side of a window, so that only the hole's own edge tells its
        // length.
        boolean isUpright =
                surrounded(along(closed, near, UPRIGHT_MM), section) >= SURROUNDED_SHARE * hole.closed.getArea()
                        && Areas.intersection(Areas.offset(hole.closed, -UPRIGHT_MM), section.geometry())
                                .isEmpty();
        double areaMm2 = surrounded(faces, section);
        if (!isUpright && areaMm2 < SURROUNDED_SHARE * hole.areaMm2) {
            return Optional.empty();
        }
        OnLayer own = found.computeIfAbsent(layer, key -> new OnLayer(new HashSet<>(), new ArrayList<>()));
        own.faces.addAll(faces);
        if (isUpright) {
            own.upright.add(hole.closed);
        }
        return Optional.of(new Hole(hole.closed, faces, isUpright ? hole.closed.getArea() : areaMm2));
    }

    private static List<LineSegment> edges(Coordinate[] ring) {
        List<LineSegment> edges = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            edges.add(new LineSegment(ring[i - 1], ring[i]));
        }
        return edges;
    }

    /** The outer edges that reach into the box round a hole. */
    private static List<LineSegment> near(Hole hole, STRtree outerEdges, double shiftMm) {
        Envelope box = hole.closed.getEnvelopeInternal();
        hole.latest.forEach(edge -> box.expandToInclude(new Envelope(edge.p0, edge.p1)));
        box.expandBy(shiftMm);
        List<LineSegment> near = new ArrayList<>();
        outerEdges.query(box, edge -> near.add((LineSegment) edge));
        return near;
    }

    /** Those of some edges that lie along the others from end to end. */
    private static List<LineSegment> along(List<LineSegment> edges, List<LineSegment> others, double shiftMm) {
        return edges.stream()
                .filter(edge -> {
                    Heading heading = Heading.of(edge.p0, edge.p1);
                    return Stream.of(edge.midPoint(), edge.p0, edge.p1)
                            .allMatch(point ->
                                    others.stream().anyMatch(other -> isAlong(point, heading, other, shiftMm)));
                })
                .toList();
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
