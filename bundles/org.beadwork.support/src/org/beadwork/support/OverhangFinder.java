package org.beadwork.support;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.EdgeDistance;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Finds what of one layer needs holding: islands, faces that lean too far, and ceilings that cannot be bridged. */
final class OverhangFinder {
    /** What coarse outlines may differ by. It also lets a face of exactly the limiting angle pass. */
    private static final double SLACK_MM = 0.03;

    /** A slope is judged over this many layers, so that a narrow ledge on an upright wall is none. */
    private static final int SLOPE_LAYERS = 3;

    /** A patch that leans but keeps its beads on the layer below needs no support if it is shorter than this. */
    private static final double LEAST_SLOPE_MM = 2;

    /** The inside of a ceiling is tried at points this far apart. */
    private static final double PROBE_MM = 1;

    /** Beads that still touch the layer below may go unspanned at this share of a patch's points, as at a hole's mouth. */
    private static final double UNSPANNED_SHARE = 0.35;

    /** A bead of a bridge that strays further than this from the line between its holds is loose. */
    private static final double STRAY_MM = 1;

    /** The crown of a hole is closed over soon, and forgives more. */
    private static final double ARCH_STRAY_MM = 2;

    /** A bridge may have this length of loose beads, as in a corner. */
    private static final double MOST_LOOSE_MM = 10;

    /** Its lines may be this many times the longest bridge, where they are laid askew. */
    private static final double ASKEW = 1.4;

    private final Scene scene;
    private final int layer;
    private final Footing footing;
    private final double width;
    private final double stepMm;
    private @Nullable List<Extrusion> beads;

    OverhangFinder(Scene scene, int layer) {
        this.scene = scene;
        this.layer = layer;
        footing = scene.footing(layer);
        width = SupportSettings.beadWidth(scene.values());
        double rise = scene.schedule().middle(layer) - scene.schedule().middle(layer - 1);
        stepMm = SLACK_MM + rise * Math.tan(Math.toRadians(scene.values().number(SupportSettings.ANGLE)));
    }

    /** Whether one layer may reach further than a distance past another. Far cheaper than finding where. */
    static boolean mayJut(Scene scene, int jutting, int base, double distanceMm) {
        if (scene.outline(jutting).islands().equals(scene.outline(base).islands())) {
            return false;
        }
        double width = SupportSettings.beadWidth(scene.values());
        double limit = Math.min(distanceMm, width);
        Footing own = scene.footing(jutting + 1);
        Footing theirs = scene.footing(base + 1);
        // The second test finds a ceiling over a closed room, where the layer has no edge of its own.
        return edge(scene.outline(jutting).geometry(), 2 * width)
                        .anyMatch(point -> theirs.beyond(point.x, point.y) > limit)
                || edge(scene.outline(base).geometry(), 2 * width)
                        .anyMatch(point -> own.beyond(point.x, point.y) < -limit);
    }

    private static Stream<Coordinate> edge(Geometry area, double spacingMm) {
        return Outline.rings(area).stream().flatMap(ring -> dense(ring, spacingMm).stream());
    }

    private static List<Coordinate> dense(Coordinate[] ring, double spacingMm) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 1; i < ring.length; i++) {
            LineSegment side = new LineSegment(ring[i - 1], ring[i]);
            int steps = 1 + (int) (side.getLength() / spacingMm);
            IntStream.range(0, steps).forEach(step -> points.add(side.pointAlong((double) step / steps)));
        }
        return points;
    }

    Overhang find() {
        Geometry area =
                mayJut(scene, layer, layer - 1, stepMm) ? Areas.filter(past(stepMm), this::needsSupport) : Areas.EMPTY;
        Geometry enforced = scene.enforced(layer);
        if (!enforced.isEmpty()) {
            area = Areas.union(area, Areas.intersection(past(SLACK_MM), enforced));
        }
        area = Areas.difference(area, scene.blocked(layer));
        if (area.isEmpty()) {
            return Overhang.NONE;
        }
        Islands below = new Islands(scene.outline(layer - 1));
        Geometry islands = Areas.filter(scene.outline(layer).geometry(), island -> !below.touch(island));
        return new Overhang(area, stepMm, rim(area), Areas.intersection(islands, area));
    }

    private Geometry past(double distanceMm) {
        return Areas.difference(
                scene.outline(layer).geometry(),
                Areas.offset(scene.outline(layer - 1).geometry(), distanceMm));
    }

    private boolean needsSupport(Polygon patch) {
        List<Coordinate> points = probes(patch);
        if (points.stream().noneMatch(this::isInAir) && !isSlope(patch, points)) {
            return false;
        }
        Spans spans = new Spans(scene, layer, patch);
        int unspanned = 0;
        for (Coordinate point : points) {
            if (!spans.cross(point) && (isInAir(point) || ++unspanned > UNSPANNED_SHARE * points.size())) {
                return true;
            }
        }
        return points.stream().anyMatch(this::isInAir)
                && isBridgedLoosely(patch, spans.areArches() ? ARCH_STRAY_MM : STRAY_MM);
    }

    /** What could be bridged may not be, as where a pier is too thin for the lines to end on. */
    private boolean isBridgedLoosely(Polygon patch, double strayMm) {
        if (beads == null) {
            beads = scene.beadsOverAir(layer);
        }
        double longestMm = ASKEW * scene.values().number(SupportSettings.BRIDGE);
        EdgeDistance within = new EdgeDistance(patch, width);
        long loose = beads.stream()
                .flatMap(bead -> footing
                        .looseStretches(
                                bead.path(), strayMm, bead.kind().isWall() ? Double.POSITIVE_INFINITY : longestMm)
                        .stream())
                .flatMap(List::stream)
                .filter(point -> within.contains(point.x, point.y))
                .count();
        return loose * width > MOST_LOOSE_MM;
    }

    /** Whether a wall at this point of the edge would miss the layer below. */
    private boolean isInAir(Coordinate point) {
        return footing.beyond(point.x, point.y) > width - SLACK_MM;
    }

    private boolean isSlope(Polygon patch, List<Coordinate> points) {
        int lowest = Math.max(scene.firstLayer(), layer - SLOPE_LAYERS);
        Footing lower = scene.footing(lowest + 1);
        double limit = Math.min((layer - lowest) * stepMm, 2 * width - SLACK_MM);
        return patch.getEnvelopeInternal().getDiameter() > LEAST_SLOPE_MM
                && points.stream().anyMatch(point -> lower.beyond(point.x, point.y) > limit);
    }

    private List<Coordinate> probes(Polygon patch) {
        List<Coordinate> points = new ArrayList<>(edge(patch, width).toList());
        for (Hatch.Piece piece : new Hatch(patch, Heading.ofDegrees(0), PROBE_MM, 0).pieces()) {
            points.addAll(dense(new Coordinate[] {piece.from(), piece.to()}, PROBE_MM));
        }
        return points;
    }

    private List<List<Overhang.RimPoint>> rim(Geometry area) {
        EdgeDistance near = new EdgeDistance(area, width);
        List<List<Overhang.RimPoint>> stretches = new ArrayList<>();
        for (Coordinate[] ring : Outline.rings(scene.outline(layer).geometry())) {
            List<Overhang.RimPoint> stretch = new ArrayList<>();
            stretches.add(stretch);
            for (Coordinate point : dense(ring, width)) {
                if (near.outside(point.x, point.y) < SLACK_MM) {
                    stretch.add(new Overhang.RimPoint(point, footing.beyond(point.x, point.y)));
                } else if (!stretch.isEmpty()) {
                    stretch = new ArrayList<>();
                    stretches.add(stretch);
                }
            }
        }
        stretches.removeIf(List::isEmpty);
        return stretches;
    }
}
