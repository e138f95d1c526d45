package org.beadwork.support.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Heading;
import org.beadwork.support.Overhang;
import org.beadwork.support.Site;
import org.beadwork.support.SupportSettings;
import org.beadwork.toolpath.Toolpath;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Puts the tips of the branches under the beads that need them: a roof's frame, and the part's walls on a slope. */
final class Tips {
    /** A wall of the part bridges at most this far from one tip to the next. */
    private static final double WALL_SPAN_MM = 5;

    /** A roof's frame may bridge further, as the interface evens out its sag. */
    private static final double FRAME_SPAN_MM = 8;

    /** Either strays at most this far from the straight line between them. */
    private static final double STRAY_MM = 0.6;

    /** A bead this near to the middle of a tip lies on it. */
    private static final double ON_TIP_MM = 0.6;

    /**
     * On a slope whose beads still rest on each other, tips only steady it. They are this far apart in space where each
     * layer juts out by a whole bead, and further where it juts out less, up to a limit.
     */
    private static final double STEADYING_MM = 4;

    private static final double FURTHEST_STEADYING_MM = 8;

    /** A tip that has no room is moved aside, by up to this many steps of half a width. */
    private static final int ASIDE_STEPS = 4;

    private static final int ASIDE_DEGREES = 45;

    private final Site site;
    private final List<Clearing> clearings;
    private final List<Roof> roofs;
    private final double width;
    private final List<List<Coordinate>> byLayer = new ArrayList<>();

    /** Every tip so far, with its height, by its cell in a grid of {@link #FURTHEST_STEADYING_MM}. */
    private final Map<List<Integer>, List<Coordinate>> byCell = new HashMap<>();

    Tips(Site site, List<Clearing> clearings, List<Roof> roofs) {
        this.site = site;
        this.clearings = clearings;
        this.roofs = roofs;
        width = SupportSettings.beadWidth(site.values());
    }

    /** By the layer on which they end. From the bed up, so that a slope is steadied from its lowest point. */
    List<List<Coordinate>> all() {
        for (int layer = 0; layer < site.layerCount(); layer++) {
            byLayer.add(new ArrayList<>());
            if (layer + 1 < site.layerCount()) {
                underFrame(layer);
            }
            for (List<Overhang.RimPoint> rim : site.overhang(layer).rim()) {
                underRim(rim, layer);
            }
        }
        return byLayer;
    }

    /** The ribs come first, as the wall can use the tips at their ends. */
    private void underFrame(int layer) {
        roofs.get(layer + 1).paths().stream()
                .filter(path -> path.kind() == Kind.SUPPORT)
                .map(path -> path.path().subdivided(width))
                .sorted(Comparator.comparing(Toolpath::isClosed))
                .forEach(path -> {
                    List<Coordinate> points = path.points();
                    along(points, i -> clearings.get(layer).at(points.get(i)) < -width / 2, FRAME_SPAN_MM, layer);
                });
    }

    private void underRim(List<Overhang.RimPoint> rim, int layer) {
        List<Coordinate> points = rim.stream().map(Overhang.RimPoint::place).toList();
        along(points, i -> rim.get(i).beyondMm() <= width, WALL_SPAN_MM, layer);
        for (Overhang.RimPoint point : rim) {
            double apartMm =
                    Math.min(FURTHEST_STEADYING_MM, STEADYING_MM * width / Math.min(width, Math.abs(point.beyondMm())));
            if (!roofs.get(layer).covers(point.place()) && !isNearTip(point.place(), layer, apartMm, apartMm)) {
                add(point.place(), layer);
            }
        }
    }

    /** Goes along a bead, and adds a tip at the last point that it can reach from its latest hold. */
    private void along(List<Coordinate> points, IntPredicate rests, double spanMm, int layer) {
        int hold = 0;
        for (int i = 0; i < points.size(); i++) {
            if (i > hold + 1 && !isStraightSpan(points.subList(hold, i + 1), spanMm)) {
                hold = i - 1;
                add(points.get(hold), layer);
            }
            if (rests.test(i)
                    || roofs.get(layer).covers(points.get(i))
                    || isNearTip(points.get(i), layer, ON_TIP_MM, 0)) {
                hold = i;
            } else if (i == 0 || i == points.size() - 1) {
                add(points.get(i), layer);
            }
        }
    }

    private static boolean isStraightSpan(List<Coordinate> span, double spanMm) {
        LineSegment line = new LineSegment(span.get(0), span.get(span.size() - 1));
        return line.getLength() <= spanMm && span.stream().allMatch(point -> line.distance(point) <= STRAY_MM);
    }

    private boolean isNearTip(Coordinate point, int layer, double acrossMm, double belowMm) {
        double lowest = site.scene().schedule().top(layer) - belowMm;
        for (int cell = 0; cell < 9; cell++) {
            List<Coordinate> tips = byCell.getOrDefault(cell(point, cell % 3 - 1, cell / 3 - 1), List.of());
            for (int i = tips.size() - 1; i >= 0 && tips.get(i).z >= lowest; i--) {
                if (tips.get(i).distance(point) <= acrossMm) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<Integer> cell(Coordinate point, int right, int up) {
        return List.of(
                (int) Math.floor(point.x / FURTHEST_STEADYING_MM) + right,
                (int) Math.floor(point.y / FURTHEST_STEADYING_MM) + up);
    }

    /** A point with no room near it lies close over the part, which holds it. */
    private void add(Coordinate wanted, int layer) {
        Clearing clearing = clearings.get(layer);
        for (int step = 0; step <= ASIDE_STEPS; step++) {
            double distance = step * width / 2;
            Coordinate best = IntStream.range(0, step == 0 ? 1 : 360 / ASIDE_DEGREES)
                    .mapToObj(i -> Heading.ofDegrees(i * ASIDE_DEGREES).ahead(wanted, distance))
                    .max(Comparator.comparingDouble(clearing::at))
                    .orElseThrow();
            if (clearing.at(best) > 0) {
                byLayer.get(layer).add(best);
                byCell.computeIfAbsent(cell(best, 0, 0), key -> new ArrayList<>())
                        .add(new Coordinate(
                                best.x, best.y, site.scene().schedule().top(layer)));
                return;
            }
        }
    }
}
