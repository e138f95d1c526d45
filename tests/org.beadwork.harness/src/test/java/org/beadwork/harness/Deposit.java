package org.beadwork.harness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Builds up a print from its G-code as a map of heights, and measures how part and support meet. */
final class Deposit {
    private static final double CELL_MM = 0.1;

    /** The length of the part's beads with nothing within reach under them, for over 5 mm at a time. */
    double looseMm;

    /** The same for support. */
    double looseSupportMm;

    /** The length of beads that touch the other kind, beside or under them. */
    double fusedMm;

    /** Of the beads that touch support, those of the second layer are counted here instead, as they have no room for a gap. */
    double onShimsMm;

    double supportMm;

    private final Map<Long, Double> part = new HashMap<>();
    private final Map<Long, Double> support = new HashMap<>();

    Deposit(Gcode gcode) {
        double below = 0;
        for (List<Gcode.Step> layer : gcode.steps.stream()
                .filter(step -> step.fed() > 0 && !step.type().startsWith("Skirt"))
                .collect(Collectors.groupingBy(Gcode.Step::z, TreeMap::new, Collectors.toList()))
                .values()) {
            if (below > 0) {
                judgeHold(layer, below);
            }
            for (Gcode.Step step : layer) {
                points(step)
                        .forEach(point ->
                                cells(point, 0.15).forEach(cell -> own(step).put(cell, step.z())));
            }
            for (Gcode.Step step : layer) {
                double bottom = Math.max(below, step.z() - 0.3);
                double touchingMm = points(step)
                                .filter(point -> reaches(other(step), point, 0.1, bottom))
                                .count()
                        * CELL_MM;
                boolean isOnShims = step.layer() == 1 && !isSupport(step);
                fusedMm += isOnShims ? 0 : touchingMm;
                onShimsMm += isOnShims ? touchingMm : 0;
                supportMm += isSupport(step) ? step.length() : 0;
            }
            below = layer.get(0).z();
        }
    }

    static boolean isSupport(Gcode.Step step) {
        return step.type().startsWith("Support");
    }

    private Map<Long, Double> own(Gcode.Step step) {
        return isSupport(step) ? support : part;
    }

    private Map<Long, Double> other(Gcode.Step step) {
        return isSupport(step) ? part : support;
    }

    private void judgeHold(List<Gcode.Step> layer, double below) {
        double run = 0;
        Coordinate last = layer.get(0).from();
        for (Gcode.Step step : layer) {
            run = step.from().equals2D(last) ? run : 0;
            last = step.to();
            for (Coordinate point : points(step).toList()) {
                run = isHeld(step, point, below) ? 0 : run + CELL_MM;
                looseMm += run > 5 && !isSupport(step) ? CELL_MM : 0;
                looseSupportMm += run > 5 && isSupport(step) ? CELL_MM : 0;
            }
        }
    }

    private boolean isHeld(Gcode.Step step, Coordinate point, double below) {
        return step.type().equals("Internal infill")
                || reaches(own(step), point, 0.35, below)
                || reaches(other(step), point, 0.35, below - 0.36);
    }

    private static boolean reaches(Map<Long, Double> tops, Coordinate point, double radius, double level) {
        return tops.getOrDefault(cell(point, 0, 0), -1.0) >= level - 1e-6
                || cells(point, radius).anyMatch(cell -> tops.getOrDefault(cell, -1.0) >= level - 1e-6);
    }

    private static Stream<Coordinate> points(Gcode.Step step) {
        int count = 1 + (int) (step.length() / CELL_MM);
        return IntStream.range(0, count)
                .mapToObj(i -> new LineSegment(step.from(), step.to()).pointAlong((i + 0.5) / count));
    }

    private static Stream<Long> cells(Coordinate point, double radius) {
        int reach = (int) (radius / CELL_MM + 1e-9);
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side).mapToObj(i -> cell(point, i % side - reach, i / side - reach));
    }

    private static long cell(Coordinate point, int right, int up) {
        return (Math.round(point.x / CELL_MM) + right) * 10_007 + Math.round(point.y / CELL_MM) + up;
    }
}
