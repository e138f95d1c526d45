package org.beadwork.gcode;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beadwork.beading.Parameter;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Box;
import org.beadwork.geometry.InputException;
import org.beadwork.geometry.Layer;
import org.beadwork.geometry.util.Decimals;
import org.beadwork.geometry.util.Text;
import org.beadwork.moves.Arc;
import org.beadwork.moves.Move;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Runs the finished text, scripts included, as a printer would, and refuses a move outside the build volume, cold
 * extrusion, and a width, cross-section, flow, speed or temperature beyond the profile. What a firmware macro does
 * cannot be seen, so a script must heat by M109 itself. An arc is checked along its whole length.
 */
final class SafetyCheck {
    /** What rounding E, twice, can add to one move. */
    private static final double FEED_ROUNDING_MM = 1.1e-5;

    /** What rounding F can add to a speed. */
    private static final double SPEED_ROUNDING_MM_PER_S = 0.001;

    /** Klipper stops at a longer move of the filament alone, and it is far more than any priming needs. */
    private static final double LONGEST_FEED_MM = 50;

    private static final String AXES = "XYZ";
    private static final List<Parameter> BED = List.of(Machine.BED_X, Machine.BED_Y, Machine.BED_Z);

    private final Printer printer;
    private final Map<Parameter, Double> limits = new HashMap<>();
    private final double filamentArea;

    private final Command command = new Command();

    /** NaN while not known, as after homing. */
    private final double[] position = {Double.NaN, Double.NaN, Double.NaN};

    private final double[] step = new double[3];
    private Box reached = Box.EMPTY;
    private double filament;
    private double speed;
    private double temperature;
    private boolean relative;
    private boolean relativeFeed;
    private double layerHeight;
    private double flowFactor = 1;

    SafetyCheck(Printer printer) {
        this.printer = printer;
        filamentArea = printer.filamentAreaMm2();

        double nozzle = printer.get(Machine.NOZZLE);
        limits.put(
                Machine.MAX_CROSS_SECTION, printer.values().numberOr(Machine.MAX_CROSS_SECTION, 4 * nozzle * nozzle));
        limits.put(Machine.NARROWEST, printer.narrowestBead());
        limits.put(Machine.WIDEST, printer.widestBead());
    }

    /** The box round the layers' moves. */
    Box reached() {
        return reached;
    }

    void checkScript(String text, String name) {
        check(text, name, 0);
    }

    void checkLayer(String text, Layer layer, double layerFlowFactor) {
        flowFactor = layerFlowFactor;
        check(text, "layer " + layer.index(), layer.height());
    }

    private void check(String text, String where, double height) {
        layerHeight = height;
        for (int from = 0, to = text.indexOf('\n'); to >= 0; from = to + 1, to = text.indexOf('\n', from)) {
            command.read(text, from, to);
            try {
                runG(command.code('G'));
                runM(command.code('M'));
            } catch (InputException e) {
                throw e.in("unsafe G-code in " + where + ", at " + Text.quote(text.substring(from, to)));
            }
        }
    }

    private void runG(int code) {
        if (code >= 0 && code <= 3) {
            move(code);
        } else if (code == 20) {
            throw new InputException("inches cannot be checked; write the script in millimetres");
        } else if (code == 28) {
            Arrays.fill(position, Double.NaN);
        } else if (code == 90 || code == 91) {
            relative = code == 91;
        } else if (code == 92) {
            filament = command.get('E', filament);
            Arrays.setAll(position, axis -> command.get(AXES.charAt(axis), position[axis]));
        }
    }

    private void runM(int code) {
        double degrees = command.get('S', command.get('R', temperature));
        if (code == 82 || code == 83) {
            relativeFeed = code == 83;
        } else if (code == 104 || code == 109) {
            atMost("the nozzle temperature", degrees, Machine.HOTTEST);
            // Only M109 waits, so M104 can cool the nozzle but does not count as heating it.
            temperature = code == 109 ? degrees : Math.min(temperature, degrees);
        } else if (code == 140 || code == 190) {
            atMost("the bed temperature", command.get('S', command.get('R', 0)), Machine.HOTTEST_BED);
        }
    }

    private void move(int code) {
        Coordinate from = new Coordinate(position[0], position[1]);
        speed = command.get('F', 60 * speed) / 60;
        for (int axis = 0; axis < 3; axis++) {
            moveAxis(axis);
        }
        double feed = relativeFeed || relative ? command.get('E', 0) : command.get('E', filament) - filament;
        filament += feed;
        double flat = code < 2 ? Math.sqrt(step[0] * step[0] + step[1] * step[1]) : followArc(from, code == 3);
        double length = Math.sqrt(flat * flat + step[2] * step[2]);
        double least = speed - SPEED_ROUNDING_MM_PER_S;
        if (length > 0) {
            atMost("the speed", least * flat / length, Machine.MAX_SPEED);
            atMost("the speed in Z", least * Math.abs(step[2]) / length, Machine.MAX_SPEED_Z);
        }
        if (feed != 0) {
            feed(feed, length, least);
        }
        if (layerHeight > 0 && !Double.isNaN(position[0] + position[1] + position[2])) {
            reached = reached.with(position[0], position[1], position[2]);
        }
    }

    private void moveAxis(int axis) {
        char name = AXES.charAt(axis);
        step[axis] = 0;
        if (command.has(name)) {
            double value = command.get(name, 0);
            step[axis] = relative ? value : value - position[axis];
            position[axis] = relative ? position[axis] + value : value;
            requireInside(axis, position[axis]);
        }
    }

    private void requireInside(int axis, double value) {
        if (value < 0 || value > limit(BED.get(axis))) {
            throw new InputException(AXES.charAt(axis) + " is " + Decimals.of(value, 3)
                    + ", outside the build volume of " + printer.volume().size() + "; keep every move within it");
        }
    }

    /** Returns the arc's length in the plane. */
    private double followArc(Coordinate from, boolean counterClockwise) {
        if (Double.isNaN(from.x + from.y)) {
            throw new InputException("an arc starts where the head's place is not known; move to an X and a Y first");
        }
        Arc arc = command.arc(from, new Coordinate(position[0], position[1]), counterClockwise);
        Envelope box = arc.bounds(from);
        for (double x : new double[] {box.getMinX(), box.getMaxX()}) {
            requireInside(0, Decimals.round(x, Move.PLACES));
        }
        for (double y : new double[] {box.getMinY(), box.getMaxY()}) {
            requireInside(1, Decimals.round(y, Move.PLACES));
        }
        if (layerHeight > 0) {
            reached = reached.union(Box.of(box, position[2], position[2]));
        }
        return arc.length(from);
    }

    private void feed(double feed, double length, double leastSpeed) {
        if (temperature < limit(Machine.COLDEST)) {
            throw new InputException("filament moves at " + Decimals.of(temperature, 0) + " °C, below "
                    + Machine.COLDEST.key() + "; raise temperature.nozzle, and wait for it with M109 first");
        }
        if (length == 0) {
            atMost("the filament's speed", leastSpeed, Machine.MAX_SPEED_E);
            if (Math.abs(feed) > LONGEST_FEED_MM) {
                throw new InputException("more than " + LONGEST_FEED_MM + " mm of filament moves at once; feed less");
            }
        } else if (feed > 0 && length > 0) {
            double section = (feed - FEED_ROUNDING_MM) * filamentArea / length;
            if (layerHeight > 0) {
                checkWidth(section, (feed + FEED_ROUNDING_MM) * filamentArea / length);
            }
            atMost("the cross-section", section, Machine.MAX_CROSS_SECTION);
            atMost("the flow", section * leastSpeed, Machine.MAX_FLOW);
        }
    }

    private void checkWidth(double leastSection, double mostSection) {
        atMost("the bead width", leastSection / flowFactor / layerHeight, Machine.WIDEST);
        double width = mostSection / flowFactor / layerHeight;
        if (width < limit(Machine.NARROWEST)) {
            throw beyond("the bead width", width, "below", Machine.NARROWEST);
        }
    }

    private void atMost(String what, double value, Parameter limit) {
        if (value > limit(limit)) {
            throw beyond(what, value, "above", limit);
        }
    }

    private InputException beyond(String what, double value, String side, Parameter limit) {
        return new InputException(what + " is " + Decimals.of(value, 3) + " " + limit.unit() + ", " + side + " the "
                + Decimals.of(limit(limit), 3) + " of " + limit.key() + "; change the job's settings, or that limit");
    }

    private double limit(Parameter parameter) {
        return limits.computeIfAbsent(parameter, printer::get);
    }
}
