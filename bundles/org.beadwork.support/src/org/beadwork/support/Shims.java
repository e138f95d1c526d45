package org.beadwork.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.beadwork.patterns.Clipping;
import org.beadwork.patterns.Zigzag;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Lines on the bed that hold an overhang of the second layer, as round a filleted foot. There is no room for a gap of air
 * there, so the part lies right on them. They are far apart, and so tear off like a perforation.
 */
final class Shims {
    /** The lines are this many widths apart. */
    private static final double SPACING_WIDTHS = 5;

    /** An outer wall gets a line of its own once it has run this many widths without one. */
    private static final double LONGEST_SPAN_WIDTHS = 6;

    /** Their middles keep this many widths from the part's first layer. */
    private static final double CLEARANCE_WIDTHS = 0.9;

    /** They turn this many widths outside the second layer, so that it does not lie on their turns. */
    private static final double OUTSIDE_WIDTHS = 0.7;

    /** They run on for this many widths past what hangs. */
    private static final double REACH_WIDTHS = 2;

    private final double width;

    /** The part's second layer. */
    private final Footing above;

    /** What of the second layer would miss the first altogether. */
    private final Geometry hanging;

    private final List<List<Overhang.RimPoint>> rim;

    /** Where the middles of the lines may be. */
    private final Geometry room;

    Shims(Scene scene, Overhang overhang) {
        width = SupportSettings.beadWidth(scene.values());
        above = scene.footing(2);
        rim = overhang.rim();
        if (overhang.area().isEmpty()) {
            hanging = Areas.EMPTY;
            room = Areas.EMPTY;
            return;
        }
        Geometry first = scene.outline(0).geometry();
        hanging = Areas.difference(overhang.area(), Areas.offset(first, width));
        Geometry wanted = Areas.intersection(
                Areas.offset(hanging, REACH_WIDTHS * width),
                Areas.offset(scene.outline(1).geometry(), OUTSIDE_WIDTHS * width));
        Geometry taken = Areas.union(
                Areas.offset(first, CLEARANCE_WIDTHS * width),
                Areas.offset(scene.obstacles(0), scene.values().number(SupportSettings.CLEARANCE) + width / 2));
        room = Areas.difference(Areas.intersection(wanted, Areas.offset(scene.yard(), -width / 2)), taken);
    }

    /** What the lines cover on the bed, with the spaces between them. */
    Geometry area() {
        return Areas.offset(room, width / 2);
    }

    List<Extrusion> paths() {
        List<Extrusion> paths = new ArrayList<>();
        for (Polygon patch : Outline.polygons(room)) {
            Geometry held = Areas.intersection(hanging, patch);
            if (held.isEmpty()) {
                continue;
            }
            // One line passes right under what hangs, however small that is.
            Heading heading = askew(patch);
            double offsetMm = heading.across(held.getInteriorPoint().getCoordinate());
            double spacingMm = SPACING_WIDTHS * width;
            // A turn under the part would stick to it all along, so there the lines are left apart.
            Predicate<Coordinate> isKept = point -> !above.holds(point)
                    || Math.abs(Math.IEEEremainder(heading.across(point) - offsetMm, spacingMm)) < Grid.STEP_MM;
            for (Zigzag zigzag : Zigzag.join(new Hatch(patch, heading, spacingMm, offsetMm))) {
                Extrusion line = Extrusion.along(Kind.SUPPORT_INTERFACE, zigzag.points(), width, false);
                Clipping.keep(line.path(), isKept, width).forEach(piece -> paths.add(line.with(piece)));
            }
        }
        paths.removeIf(line -> line.path().isShorterThan(width));
        if (!room.isEmpty()) {
            rim.forEach(stretch -> addTeeth(stretch, paths));
        }
        return paths;
    }

    /** Where a curved wall runs along the lines and misses them, it gets short ones that cross it at a right angle. */
    private void addTeeth(List<Overhang.RimPoint> stretch, List<Extrusion> paths) {
        double inAirMm = 0;
        for (int i = 1; i < stretch.size(); i++) {
            Coordinate before = stretch.get(i - 1).place();
            Coordinate edge = stretch.get(i).place();
            Heading inward = Heading.of(before, edge).turned();
            boolean isHeld = stretch.get(i).beyondMm() < width || isOnLine(inward.ahead(edge, width / 2), paths);
            inAirMm = isHeld ? 0 : inAirMm + before.distance(edge);
            if (inAirMm > LONGEST_SPAN_WIDTHS * width) {
                List<Coordinate> ends = List.of(inward.ahead(edge, -OUTSIDE_WIDTHS * width), inward.ahead(edge, width));
                Extrusion tooth = Extrusion.along(Kind.SUPPORT_INTERFACE, ends, width, false);
                Clipping.cut(List.of(tooth.path()), room, true, width / 2)
                        .forEach(piece -> paths.add(tooth.with(piece)));
                inAirMm = 0;
            }
        }
    }

    private boolean isOnLine(Coordinate point, List<Extrusion> lines) {
        return lines.stream()
                .map(Extrusion::path)
                .anyMatch(line -> line.distanceTo(line.nearestSegment(point.x, point.y), point.x, point.y) < width);
    }

    /** Half a right angle from the patch's length, so that the lines cross the walls along it and those across it. */
    private static Heading askew(Polygon patch) {
        Coordinate[] side = new MinimumDiameter(patch).getSupportingSegment().getCoordinates();
        return Heading.of(new Coordinate(0, 0), Heading.of(side[0], side[1]).point(1, 1));
    }
}
