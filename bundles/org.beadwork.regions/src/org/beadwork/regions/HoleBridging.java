package org.beadwork.regions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Extrusion;
import org.beadwork.fabrication.Footing;
import org.beadwork.fabrication.Kind;
import org.beadwork.geometry.Areas;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Islands;
import org.beadwork.geometry.Outline;
import org.beadwork.settings.Scope;
import org.beadwork.settings.Setting;
import org.beadwork.settings.Stage;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Gives a hold to the walls of a hole that begins in a ceiling, as over a counterbore. A loop cannot be laid in the
 * air, so the hole is widened for a few layers into shapes whose sides are straight bridges, each resting on the last.
 *
 * <pre>
 *    slot        square      octagon      the hole
 *   ───────      ┌───┐        ╱‾╲
 *      ○         │ ○ │       │ ○ │           ○
 *   ───────      └───┘        ╲_╱
 * </pre>
 *
 * The hole itself stays open throughout, and nothing needs drilling.
 */
public final class HoleBridging {
    public static final Parameter ON = Parameter.flag(
            "bridge-holes",
            true,
            "Widens a hole in a ceiling for two or three layers, so that bridges hold its walls.");

    public static final Setting SETTING =
            new Setting.Group("Infill and order", Scope.RANGE, Stage.PATHS).of(ON, "Bridge holes");

    /** The most layers on which a hole is widened. */
    public static final int STEPS = 3;

    private static final int ANGLE_STEP_DEGREES = 15;

    /** A hole gets the octagon if the square's corners would be more than this many widths clear of it. */
    private static final double CORNER_GAP_WIDTHS = 2.5;

    /** No slot is longer than this. */
    private static final double LONGEST_SLOT_MM = 60;

    /** A hole that keeps this share of its area on the next layers is a bore, and not the flank of a dome. */
    private static final double STEADY = 0.8;

    private record Slot(Heading heading, Envelope extent) {}

    private final Outline below;
    private final Footing footing;
    private final Islands ceiling;
    private final double width;

    private HoleBridging(Outline below, Footing footing, Islands ceiling, double width) {
        this.below = below;
        this.footing = footing;
        this.ceiling = ceiling;
        this.width = width;
    }

    /**
     * For each hole that begins in the air on a layer, what to cut from that layer and from the next ones.
     *
     * @param outlines by their distance from the layer: −1 is the one below
     */
    public static List<List<Geometry>> cuts(IntFunction<Outline> outlines, Footing footing, double width) {
        List<List<Geometry>> cuts = new ArrayList<>();
        HoleBridging bridging = new HoleBridging(outlines.apply(-1), footing, new Islands(outlines.apply(0)), width);
        for (Polygon island : outlines.apply(0).islands()) {
            for (int i = 0; i < island.getNumInteriorRing(); i++) {
                Polygon hole = Areas.within(island.getInteriorRingN(i));
                if (bridging.isLoose(hole)) {
                    bridging.shortestSlot(hole)
                            .map(slot -> bridging.steps(hole, slot))
                            .filter(steps -> bridging.goesOn(hole, steps, outlines))
                            .ifPresent(cuts::add);
                }
            }
        }
        return cuts;
    }

    /** The wall runs half a width outside the hole, and is held by what comes within half a width of that. */
    private boolean isLoose(Polygon hole) {
        List<Coordinate> ring = Arrays.asList(hole.getCoordinates());
        return ring.stream().anyMatch(point -> footing.beyond(point.x, point.y) > width)
                && !footing.loosePlaces(Extrusion.along(Kind.OUTER_WALL, ring.subList(1, ring.size()), 2 * width, true)
                                .path())
                        .isEmpty();
    }

    /** Whether the hole is still there above the steps, with a ceiling round it. If not, they would spoil its shape. */
    private boolean goesOn(Polygon hole, List<Geometry> steps, IntFunction<Outline> outlines) {
        Geometry rim = Areas.difference(Areas.offset(hole, width), hole);
        return IntStream.rangeClosed(1, steps.size())
                .mapToObj(above -> outlines.apply(above).geometry())
                .allMatch(material -> Areas.difference(hole, material).getArea() >= STEADY * hole.getArea()
                        && Areas.intersection(rim, material).getArea() >= STEADY / 2 * rim.getArea());
    }

    private Optional<Slot> shortestSlot(Polygon hole) {

        return IntStream.range(0, 180 / ANGLE_STEP_DEGREES)
                .mapToObj(step -> slot(hole, Heading.ofDegrees(step * ANGLE_STEP_DEGREES)))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(slot -> Math.round(slot.extent.getWidth() / width)));
    }

    /** Empty unless the walls on both sides of the hole reach the layer below at both ends. */
    private Optional<Slot> slot(Polygon hole, Heading heading) {
        Envelope extent = heading.extent(hole);
        Envelope slot = new Envelope(extent);
        for (int sense = -1; sense <= 1; sense += 2) {
            double middle = extent.centre().x;
            double left = hold(heading, middle, extent.getMaxY() + width / 2, sense);
            double right = hold(heading, middle, extent.getMinY() - width / 2, sense);
            if (Double.isNaN(left + right)) {
                return Optional.empty();
            }
            double beyondHole = middle + sense * (extent.getWidth() + width) / 2;
            double centre = hold(heading, beyondHole, extent.centre().y, sense);
            DoubleStream.of(left, right, centre)
                    .filter(along -> !Double.isNaN(along))
                    .forEach(along -> slot.expandToInclude(along, extent.centre().y));
        }
        return Optional.of(new Slot(heading, slot));
    }

    /** Where along a line the layer below begins; NaN if the ceiling ends first. */
    private double hold(Heading heading, double from, double across, int sense) {
        for (int step = 0; step * width < LONGEST_SLOT_MM; step++) {
            double along = from + sense * step * width / 2;
            Coordinate point = heading.point(along, across);
            if (ceiling.locate(point.x, point.y) < 0) {
                break;
            }
            if (footing.holds(point)) {
                return along;
            }
        }
        return Double.NaN;
    }

    private List<Geometry> steps(Polygon hole, Slot slot) {
        Geometry open =
                Areas.filter(Areas.difference(slot.heading.rectangle(slot.extent), below.geometry()), hole::intersects);
        Envelope extent = slot.heading.extent(hole);
        Geometry square = Areas.intersection(open, slot.heading.rectangle(extent));
        if ((Math.sqrt(2) - 1) * extent.minExtent() / 2 <= CORNER_GAP_WIDTHS * width) {
            return List.of(open, square);
        }
        Heading diagonal = Heading.of(new Coordinate(0, 0), slot.heading.point(1, 1));
        return List.of(open, square, Areas.intersection(square, diagonal.rectangle(diagonal.extent(hole))));
    }
}
