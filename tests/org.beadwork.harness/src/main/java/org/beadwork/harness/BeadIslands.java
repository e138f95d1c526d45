package org.beadwork.harness;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads G-code and finds the islands of plastic that rest on nothing. It shares no code with the product's own check: each
 * move becomes a row of discs, and an island is a set of discs of one layer that touch each other.
 */
final class BeadIslands {
    private static final double FILAMENT_MM2 = Math.PI * 1.75 * 1.75 / 4;

    /** Discs are this many nozzles apart along a move. */
    private static final double STEP_NOZZLES = 0.25;

    /** Discs that are this many nozzles apart still touch, as a move may stray from its path and be narrower in the air. */
    private static final double TOUCH_NOZZLES = 0.25;

    /** No two discs that touch are further apart than this many nozzles. */
    private static final double CELL_NOZZLES = 2.5;

    private static final double SAME_HEIGHT_MM = 0.002;

    record Island(int layer, double z, boolean isSupport, List<Coordinate> points) {}

    private record Disc(double x, double y, double radius, boolean isSupport) {}

    private static final class Sheet {
        final Map<Long, List<Disc>> cells = new HashMap<>();
        double z;
        double height;
    }

    private final double nozzleMm;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Coordinate head = new Coordinate(0, 0);
    private String type = "Custom";

    /** The G-code must have relative feeds of 1.75 mm filament, and no arcs. */
    BeadIslands(String gcode, double nozzleMm) {
        this.nozzleMm = nozzleMm;
        gcode.lines().forEach(this::read);
    }

    private void read(String line) {
        if (line.equals(";LAYER_CHANGE")) {
            sheets.add(new Sheet());
        } else if (line.startsWith(";Z:")) {
            sheets.get(sheets.size() - 1).z = Double.parseDouble(line.substring(3));
        } else if (line.startsWith(";HEIGHT:")) {
            sheets.get(sheets.size() - 1).height = Double.parseDouble(line.substring(8));
        } else if (line.startsWith(";TYPE:")) {
            type = line.substring(6);
        } else if (line.startsWith("G1 ") || line.startsWith("G0 ")) {
            move(line.split(";", -1)[0].strip().split(" "));
        }
    }

    private void move(String[] words) {
        Map<Character, Double> given = new HashMap<>();
        Stream.of(words).skip(1).forEach(word -> given.put(word.charAt(0), Double.valueOf(word.substring(1))));
        Coordinate to = new Coordinate(given.getOrDefault('X', head.x), given.getOrDefault('Y', head.y));
        double length = head.distance(to);
        double fed = given.getOrDefault('E', 0.0);
        if (fed > 0 && length > 0 && !type.equals("Custom") && !type.startsWith("Skirt")) {
            Sheet sheet = sheets.get(sheets.size() - 1);
            double radius = Math.min(nozzleMm, fed * FILAMENT_MM2 / (length * sheet.height) / 2);
            int steps = 1 + (int) (length / (STEP_NOZZLES * nozzleMm));
            for (int step = 0; step <= steps; step++) {
                double x = head.x + (to.x - head.x) * step / steps;
                double y = head.y + (to.y - head.y) * step / steps;
                sheet.cells
                        .computeIfAbsent(cell(x, y, 0, 0), key -> new ArrayList<>())
                        .add(new Disc(x, y, radius, type.startsWith("Support")));
            }
        }
        head.setCoordinate(to);
    }

    private long cell(double x, double y, int right, int up) {
        double size = CELL_NOZZLES * nozzleMm;
        return ((long) (x / size) + right) * 100_003 + (long) (y / size) + up;
    }

    /** The lowest layer that has any of the part itself. */
    int firstLayerOfPart() {
        int layer = 0;
        while (sheets.get(layer).cells.values().stream().flatMap(List::stream).allMatch(Disc::isSupport)) {
            layer++;
        }
        return layer;
    }

    /**
     * The islands of one layer.
     *
     * @param gapMm the most air that may lie between the part and support, if one is to hold the other
     * @param held whether those that rest on something are wanted, or else those that float
     */
    List<Island> on(int layer, double gapMm, boolean held) {
        Sheet sheet = sheets.get(layer);
        Map<Long, List<Disc>> left = new HashMap<>();
        sheet.cells.forEach((cell, discs) -> left.put(cell, new ArrayList<>(discs)));
        List<Island> islands = new ArrayList<>();
        for (List<Disc> cell : left.values()) {
            while (!cell.isEmpty()) {
                List<Disc> discs = takeJoined(cell.remove(cell.size() - 1), left);
                if (held == (layer == 0 || discs.stream().anyMatch(disc -> rests(disc, layer, gapMm)))) {
                    List<Coordinate> points = discs.stream()
                            .map(disc -> new Coordinate(disc.x, disc.y))
                            .toList();
                    islands.add(new Island(layer, sheet.z, discs.get(0).isSupport, points));
                }
            }
        }
        return islands;
    }

    int layerCount() {
        return sheets.size();
    }

    private List<Disc> takeJoined(Disc seed, Map<Long, List<Disc>> left) {
        List<Disc> joined = new ArrayList<>();
        Deque<Disc> open = new ArrayDeque<>(List.of(seed));
        while (!open.isEmpty()) {
            Disc disc = open.pop();
            joined.add(disc);
            for (List<Disc> cell : around(disc, left)) {
                cell.removeIf(other -> other.isSupport == disc.isSupport && touch(disc, other) && open.add(other));
            }
        }
        return joined;
    }

    private boolean rests(Disc disc, int layer, double gapMm) {
        double bottom = sheets.get(layer).z - sheets.get(layer).height;
        for (int below = layer - 1; below >= 0 && sheets.get(below).z > bottom - gapMm - SAME_HEIGHT_MM; below--) {
            boolean isNext = below == layer - 1;
            if (around(disc, sheets.get(below).cells).stream()
                    .flatMap(List::stream)
                    .anyMatch(other -> (isNext || other.isSupport != disc.isSupport) && touch(disc, other))) {
                return true;
            }
        }
        return false;
    }

    private List<List<Disc>> around(Disc disc, Map<Long, List<Disc>> cells) {
        List<List<Disc>> near = new ArrayList<>();
        for (int i = 0; i < 9; i++) {
            List<Disc> cell = cells.get(cell(disc.x, disc.y, i % 3 - 1, i / 3 - 1));
            if (cell != null && !cell.isEmpty()) {
                near.add(cell);
            }
        }
        return near;
    }

    private boolean touch(Disc a, Disc b) {
        double reach = a.radius + b.radius + TOUCH_NOZZLES * nozzleMm;
        return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) <= reach * reach;
    }
}
