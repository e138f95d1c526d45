package org.beadwork.moves;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beadwork.beading.Widths;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Islands;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Decides how the head gets from one path to the next: by which way, and whether it retracts. */
final class Travel {
    /** A hop to the neighbouring bead, up to this many widths, needs no retraction even off the part. */
    private static final double HOP_WIDTHS = 2;

    /** Travel keeps this many widths from the outline where it can; an outer wall's middle is further than that. */
    private static final double CLEARANCE_WIDTHS = 0.3;

    /** A nozzle that oozes over more finished top skin than this leaves a scar. */
    private static final double OVER_TOP_SKIN_MM = 0.99;

    /** What oozes within support does not show, so a travel there retracts only if it is longer than this. */
    private static final double WITHIN_SUPPORT_MM = 6;

    /** A path that starts this near to the head is reached without any travel, as one turn of a spiral follows the last. */
    private static final double SAME_PLACE_MM = 0.002;

    /** The points after the start, up to the end. */
    record Way(List<Coordinate> points, boolean retracts) {}

    private final Islands islands;
    private final double width;
    private final double longestPrimedMm;
    private final boolean lifts;
    private final Map<Integer, Comb> combs = new HashMap<>();

    Travel(Islands islands, Printer printer) {
        this.islands = islands;
        width = Widths.preferred(printer.values());
        longestPrimedMm = printer.get(Controls.LONGEST_PRIMED_TRAVEL);
        lifts = printer.get(Controls.Z_HOP) > 0 && printer.get(Machine.RETRACTION) > 0;
    }

    /** A retracted nozzle still keeps inside the part, where what it drags does not show; unless it is lifted. */
    Way between(Coordinate from, Coordinate to, boolean overTopSkin) {
        if (from.distance(to) < SAME_PLACE_MM) {
            return new Way(List.of(to), false);
        }
        double limit = overTopSkin ? Math.min(OVER_TOP_SKIN_MM, longestPrimedMm) : longestPrimedMm;
        List<Coordinate> inside = lifts && from.distance(to) > limit ? List.of() : inside(from, to);
        if (inside.isEmpty()) {
            return new Way(List.of(to), true);
        }
        double length = from.distance(inside.get(0));
        for (int i = 1; i < inside.size(); i++) {
            length += inside.get(i - 1).distance(inside.get(i));
        }
        return new Way(inside, length > limit);
    }

    /** From one path of support to the next. */
    Way withinSupport(Coordinate from, Coordinate to) {
        LineSegment line = new LineSegment(from, to);
        int steps = 1 + (int) (line.getLength() / width);
        boolean retracts = line.getLength() > WITHIN_SUPPORT_MM
                || IntStream.range(1, steps)
                        .mapToObj(step -> line.pointAlong((double) step / steps))
                        .anyMatch(point -> islands.locate(point.x, point.y) >= 0);
        return new Way(List.of(to), retracts);
    }

    private List<Coordinate> inside(Coordinate from, Coordinate to) {
        int island = islands.locate(from.x, from.y);
        if (island != islands.locate(to.x, to.y)) {
            return List.of();
        }
        if (island < 0) {
            return from.distance(to) <= HOP_WIDTHS * width ? List.of(to) : List.of();
        }
        return combs.computeIfAbsent(island, i -> new Comb(islands.get(i), CLEARANCE_WIDTHS * width))
                .route(from, to);
    }
}
