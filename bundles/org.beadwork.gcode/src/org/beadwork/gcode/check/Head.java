package org.beadwork.gcode.check;

import java.util.Arrays;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.ScriptLimits;
import org.beadwork.geometry.Box;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What is known of the head's place. On each axis there is the coordinate that the G-code last gave, and the range in
 * which the head may really be. After homing there is no coordinate, and the range is the machine's whole travel. A
 * relative move shifts both, and an absolute move makes the axis certain again.
 */
final class Head {
    private static final String AXES = "XYZ";

    private enum Trust {
        CERTAIN,
        /** A macro or a tool change may have moved the head away from its coordinate. */
        DOUBTFUL,
        /** The firmware has moved the head by itself, to home or to probe for example. */
        LOST
    }

    /** How far the machine can go on each axis. */
    private final double[] least = new double[3];

    private final double[] most = new double[3];

    private final double[] place = {Double.NaN, Double.NaN, Double.NaN};
    private final Trust[] trust = new Trust[3];
    private final double[] low = new double[3];
    private final double[] high = new double[3];

    /** How far the last move went on each axis, going by the coordinates. It is NaN where there was none to start from. */
    private final double[] shift = new double[3];

    /** The least and the most that the last move can have gone on each axis. */
    private final double[] shortest = new double[3];

    private final double[] longest = new double[3];

    Head(Printer printer) {
        Arrays.setAll(least, axis -> ScriptLimits.least(printer, axis));
        Arrays.setAll(most, axis -> ScriptLimits.most(printer, axis));
        lose();
    }

    /** The coordinates that the G-code last gave, whether or not the head is still there. */
    Coordinate lastGiven() {
        return new Coordinate(place[0], place[1], place[2]);
    }

    /** The same, but NaN on each axis that the firmware has since moved by itself. */
    Coordinate position() {
        return new Coordinate(unlessLost(0), unlessLost(1), unlessLost(2));
    }

    private double unlessLost(int axis) {
        return trust[axis] == Trust.LOST ? Double.NaN : place[axis];
    }

    double shift(int axis) {
        return shift[axis];
    }

    /** Follows a G28, which homes the axes that it names, or else all of them. */
    void home(Command command) {
        boolean all = AXES.chars().noneMatch(axis -> command.names((char) axis));
        for (int axis = 0; axis < 3; axis++) {
            if (all || command.names(AXES.charAt(axis))) {
                place[axis] = Double.NaN;
                distrust(axis, Trust.LOST);
            }
        }
    }

    /** Follows a command, such as G29, that leaves the head at a place which the firmware chooses. */
    void lose() {
        for (int axis = 0; axis < 3; axis++) {
            distrust(axis, Trust.LOST);
        }
    }

    /** Follows a command that may or may not move the head. */
    void doubt() {
        for (int axis = 0; axis < 3; axis++) {
            distrust(axis, trust[axis] == Trust.LOST ? Trust.LOST : Trust.DOUBTFUL);
        }
    }

    /** Takes it that macros have put the head back where they found it, as those within a print must. */
    void dropDoubts() {
        Arrays.setAll(trust, axis -> trust[axis] == Trust.DOUBTFUL ? Trust.CERTAIN : trust[axis]);
    }

    private void distrust(int axis, Trust level) {
        trust[axis] = level;
        low[axis] = least[axis];
        high[axis] = most[axis];
    }

    /** Follows a G92, which says where the head is. */
    void declare(Command command) {
        for (int axis = 0; axis < 3; axis++) {
            if (command.has(AXES.charAt(axis))) {
                place[axis] = command.get(AXES.charAt(axis), 0);
                trust[axis] = Trust.CERTAIN;
            }
        }
    }

    /** Follows a move. Returns its bounds, or null if the head's place was certain on every axis. */
    @Nullable
    Bounds move(Command command, boolean relative) {
        boolean wasCertain = true;
        for (int axis = 0; axis < 3; axis++) {
            wasCertain &= trust[axis] == Trust.CERTAIN;
            char name = AXES.charAt(axis);
            if (relative || !command.has(name)) {
                moveBy(axis, command.get(name, 0));
            } else {
                moveTo(axis, command.get(name, 0));
            }
        }
        if (wasCertain) {
            return null;
        }
        Bounds bounds = new Bounds(
                Math.hypot(shortest[0], shortest[1]),
                Math.hypot(longest[0], longest[1]),
                shortest[2],
                longest[2],
                new Box(end(0, low), end(1, low), end(2, low), end(0, high), end(1, high), end(2, high)));
        narrowToTravel();
        return bounds;
    }

    private void moveBy(int axis, double distance) {
        shift[axis] = distance;
        shortest[axis] = Math.abs(distance);
        longest[axis] = shortest[axis];
        place[axis] += distance;
        low[axis] += distance;
        high[axis] += distance;
    }

    private void moveTo(int axis, double target) {
        boolean isCertain = trust[axis] == Trust.CERTAIN;
        shift[axis] = target - place[axis];
        shortest[axis] = isCertain ? Math.abs(shift[axis]) : 0;
        longest[axis] =
                isCertain ? shortest[axis] : Math.max(Math.abs(target - low[axis]), Math.abs(target - high[axis]));
        place[axis] = target;
        trust[axis] = Trust.CERTAIN;
    }

    private double end(int axis, double[] limits) {
        return trust[axis] == Trust.CERTAIN ? place[axis] : limits[axis];
    }

    /** A move is passed if it can have stayed within the travel. The moves after it are judged as if it had. */
    private void narrowToTravel() {
        for (int axis = 0; axis < 3; axis++) {
            double from = low[axis];
            double to = high[axis];
            low[axis] = Math.min(to, Math.max(from, least[axis]));
            high[axis] = Math.max(from, Math.min(to, most[axis]));
        }
    }
}
