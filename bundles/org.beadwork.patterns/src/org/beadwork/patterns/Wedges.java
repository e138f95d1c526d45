package org.beadwork.patterns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * Fills the long thin wedges that a skin has where a wall runs nearly along its lines, and no link follows it. As at a
 * transition between walls, the last line swells into the wedge until there is room for one more; the next line then
 * starts early, with a narrow tail along the wall, and the two share the room.
 *
 * <pre>
 *   wall                  ______──────‾‾‾‾‾‾
 *        ______──────‾‾‾‾‾‾(─ tail ─═══════════   the next line
 *        ═══════▓▓▓ swollen ▓▓▓)═══════════════   the last line
 * </pre>
 */
final class Wedges {
    /** A wall is followed where its sine to the lines is under this, about 20°. */
    private static final double STEEPEST_SINE = 0.35;

    /** It is probed each time that it has moved across the lines by this share of their spacing. */
    private static final double PROBE_SPACINGS = 0.1;

    /** With no tail beside it, a line swells up to this share of the way to the next, whose round end takes the rest. */
    private static final double LAST_SPACINGS = 0.9;

    /** A smaller change of width, in spacings, is not worth a move. */
    private static final double LEAST_GROWTH_SPACINGS = 0.1;

    /** A swelling dies away over this many spacings. */
    private static final double FADE_SPACINGS = 0.5;

    /** A probe keeps this share of an edge clear of its ends, where it could not tell which line it is beside. */
    private static final double CLEAR_SHARE = 1e-3;

    /**
     * A place on a line whose edge toward the wall is moved.
     *
     * @param wallSide 1 if the wall is to the left of the heading, and −1 if it is to the right
     */
    record Swelling(double along, int wallSide, double growthMm) {}

    /**
     * A place on the edge of the hatched region.
     *
     * @param line the last line before the wall
     * @param gapMm from that line's edge to the wall; not a number where the wall is too steep to follow
     * @param parallel whether the wall stays as far from the line for long, so that no next line ends nearby
     */
    private record Probe(Coordinate point, int line, int wallSide, double gapMm, boolean parallel) {}

    private final Hatch hatch;
    private final double pressMm;
    private final double tailWidth;
    private final double leastGrowthMm;
    private final double mostGrowthMm;
    private final Map<Integer, List<Swelling>> swellings = new HashMap<>();
    private final Map<Integer, List<Coordinate>> tails = new HashMap<>();

    /** @param pressMm how far a line along the hatched region's edge would press into the wall */
    Wedges(Hatch hatch, double pressMm, double tailWidth, double leastGrowthMm, double mostGrowthMm) {
        this.hatch = hatch;
        this.pressMm = pressMm;
        this.tailWidth = tailWidth;
        this.leastGrowthMm = leastGrowthMm;
        this.mostGrowthMm = mostGrowthMm;
        for (int crossing = 0; crossing < 2 * hatch.pieces().size(); crossing++) {
            if (!Zigzag.canLink(hatch, crossing, 1)) {
                fillFrom(crossing);
            }
        }
        swellings.values().forEach(line -> line.sort(Comparator.comparingDouble(Swelling::along)));
    }

    /** Those of a line between two places along it, in order from the first. */
    List<Swelling> swellings(int line, double from, double to) {
        List<Swelling> within = swellings.getOrDefault(line, List.of()).stream()
                .filter(at -> (at.along - from) * (to - at.along) > 0)
                .toList();
        return from < to ? within : Zigzag.reversed(within);
    }

    /** The points by which a line runs on past a crossing; none for most. */
    List<Coordinate> tail(int crossing) {
        return tails.getOrDefault(crossing, List.of());
    }

    private void fillFrom(int crossing) {
        List<Coordinate> wall = hatch.boundaryToNeighbour(crossing, 1);
        List<Probe> probes = new ArrayList<>();
        for (int i = 1; i < wall.size(); i++) {
            probe(new LineSegment(wall.get(i - 1), wall.get(i)), probes);
        }
        int first = addTail(crossing, -1, probes);
        int last = probes.size()
                - addTail(hatch.neighbour(crossing, 1), 1, Zigzag.reversed(probes.subList(first, probes.size())));
        List<Swelling> open = new ArrayList<>();
        for (int i = 0; i < probes.size(); i++) {
            Probe probe = probes.get(i);
            boolean besideTail = i < first || i >= last;
            if (besideTail || isSwollenInto(probe)) {
                double growth = Math.min(mostGrowthMm, probe.gapMm - (besideTail ? tailWidth : 0));
                open.add(new Swelling(hatch.heading().along(probe.point), probe.wallSide, growth));
            } else {
                close(probe.line, open);
            }
            if (i + 1 == probes.size() || probes.get(i + 1).line != probe.line) {
                close(probe.line, open);
            }
        }
    }

    private boolean isSwollenInto(Probe probe) {
        return probe.gapMm > 0 && (probe.parallel || probe.gapMm + pressMm <= LAST_SPACINGS * hatch.spacingMm());
    }

    /** Returns how many of the probes, which lead away from the crossing, its tail takes. A line that may be linked has none. */
    private int addTail(int crossing, int otherWay, List<Probe> probes) {
        List<Coordinate> tail = Zigzag.canLink(hatch, crossing, otherWay)
                ? List.of()
                : probes.stream()
                        .takeWhile(
                                probe -> probe.line != hatch.line(crossing) && probe.gapMm >= tailWidth + leastGrowthMm)
                        .map(Probe::point)
                        .toList();
        if (!tail.isEmpty()) {
            tails.put(crossing, tail);
        }
        return tail.size();
    }

    private void probe(LineSegment edge, List<Probe> probes) {
        Heading heading = hatch.heading();
        double spacing = hatch.spacingMm();
        double rise = Math.abs(heading.across(edge.p1) - heading.across(edge.p0));
        boolean steep = rise >= STEEPEST_SINE * edge.getLength();
        // The region lies to the left of its rings.
        int wallSide = heading.along(edge.p1) > heading.along(edge.p0) ? -1 : 1;
        int steps = steep ? 1 : 1 + (int) (rise / (PROBE_SPACINGS * spacing));
        boolean parallel = !steep && steps == 1 && edge.getLength() > Zigzag.LONGEST_LINK_SPACINGS * spacing;
        for (int step = 0; step <= steps; step++) {
            Coordinate point = edge.pointAlong(CLEAR_SHARE + (1 - 2 * CLEAR_SHARE) * step / steps);
            double outward = wallSide * (heading.across(point) - hatch.offsetMm()) / spacing;
            double gapMm = steep ? Double.NaN : (outward - Math.floor(outward)) * spacing - pressMm;
            probes.add(new Probe(point, wallSide * (int) Math.floor(outward), wallSide, gapMm, parallel));
        }
    }

    private void close(int line, List<Swelling> open) {
        if (open.stream().anyMatch(at -> Math.abs(at.growthMm) > LEAST_GROWTH_SPACINGS * hatch.spacingMm())) {
            DoubleSummaryStatistics extent =
                    open.stream().mapToDouble(Swelling::along).summaryStatistics();
            List<Swelling> own = swellings.computeIfAbsent(line, key -> new ArrayList<>());
            own.addAll(open);
            own.add(new Swelling(extent.getMin() - FADE_SPACINGS * hatch.spacingMm(), 1, 0));
            own.add(new Swelling(extent.getMax() + FADE_SPACINGS * hatch.spacingMm(), 1, 0));
        }
        open.clear();
    }
}
