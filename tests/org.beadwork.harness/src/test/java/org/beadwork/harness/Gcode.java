package org.beadwork.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beadwork.geometry.Box;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The tests' own reader of G-code. It shares nothing with the product's check. */
final class Gcode {
    /** A move in the plane, within the layers. */
    record Step(
            int layer,
            String type,
            Coordinate from,
            Coordinate to,
            double fed,
            double speed,
            boolean retracted,
            double z,
            int fan,
            String object) {
        /** For 1.75 mm filament and 0.2 mm layers. */
        double width() {
            return fed * Math.PI * 1.75 * 1.75 / 4 / 0.2 / length();
        }

        Coordinate middle() {
            return LineSegment.midPoint(from, to);
        }

        double length() {
            return from.distance(to);
        }
    }

    final List<String> lines;
    final List<Step> steps = new ArrayList<>();
    Box reached = Box.EMPTY;
    double coldestFeed = Double.POSITIVE_INFINITY;

    private final Map<Character, Double> at = new HashMap<>(Map.of('X', 0.0, 'Y', 0.0, 'Z', 0.0, 'E', 0.0, 'F', 0.0));
    private boolean relativeE;
    private boolean retracted;
    private double temperature;
    private int fan;
    private String object = "";
    private int layer = -1;
    private String type = "";

    Gcode(String text) {
        lines = text.lines().toList();
        for (String line : lines) {
            layer += line.equals(";LAYER_CHANGE") ? 1 : 0;
            type = line.startsWith(";TYPE:") ? line.substring(6) : line.equals(";LAYER_CHANGE") ? "" : type;
            object = line.startsWith("; printing object ") ? line.substring(18) : object;
            String[] words = line.split(";", -1)[0].strip().split(" ");
            run(words);
        }
    }

    private void run(String[] words) {
        switch (words[0]) {
            case "G0", "G1" -> move(words);
            case "G92" -> at.put('E', Double.parseDouble(words[1].substring(1)));
            case "M106", "M107" -> fan = words.length == 1 ? 0 : Integer.parseInt(words[1].substring(1));
            case "M82", "M83" -> relativeE = words[0].equals("M83");
            case "M104", "M109" -> temperature = Double.parseDouble(words[1].substring(1));
            default -> {}
        }
    }

    private void move(String[] words) {
        Coordinate from = new Coordinate(at.get('X'), at.get('Y'));
        at.put('E', relativeE ? 0 : at.get('E'));
        double before = at.get('E');
        Arrays.stream(words).skip(1).forEach(word -> at.put(word.charAt(0), Double.parseDouble(word.substring(1))));
        double fed = at.get('E') - before;
        Coordinate to = new Coordinate(at.get('X'), at.get('Y'));
        reached = reached.with(to.x, to.y, at.get('Z'));
        coldestFeed = fed == 0 ? coldestFeed : Math.min(coldestFeed, temperature);
        if (from.equals2D(to)) {
            retracted = fed == 0 ? retracted : fed < 0;
        } else if (!type.equals("Custom")) {
            steps.add(new Step(layer, type, from, to, fed, at.get('F') / 60, retracted, at.get('Z'), fan, object));
        }
    }

    List<Step> laid(int onLayer, String ofType) {
        return steps.stream()
                .filter(s -> s.layer == onLayer && s.fed > 0 && s.type.equals(ofType))
                .toList();
    }

    List<Step> laid(int onLayer) {
        return steps.stream().filter(s -> s.layer == onLayer && s.fed > 0).toList();
    }

    /** How far a point is from the plastic of a layer; negative on it. */
    double distanceToPlastic(int onLayer, Coordinate point) {
        return laid(onLayer).stream()
                .mapToDouble(s -> Distance.pointToSegment(point, s.from, s.to) - s.width() / 2)
                .min()
                .orElseThrow();
    }

    /** The share of the steps' length that lies on the plastic of the layer below. */
    double shareOnPlastic(List<Step> some) {
        double on = 0;
        for (Step step : some) {
            int count = 1 + (int) (step.length() / 0.25);
            for (int i = 0; i < count; i++) {
                Coordinate point = new LineSegment(step.from, step.to).pointAlong((i + 0.5) / count);
                on += distanceToPlastic(step.layer - 1, point) < 0.02 ? step.length() / count : 0;
            }
        }
        return on / length(some);
    }

    static double length(List<Step> steps) {
        return steps.stream().mapToDouble(Step::length).sum();
    }

    double fed() {
        return steps.stream().mapToDouble(step -> Math.max(0, step.fed)).sum();
    }

    double header(String key) {
        return lines.stream()
                .filter(line -> line.startsWith("; " + key + " = "))
                .mapToDouble(line -> Double.parseDouble(line.split(" = ")[1]))
                .findFirst()
                .orElseThrow();
    }
}
