package org.beadwork.moves;

import java.util.List;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;
import org.beadwork.geometry.Heading;

/**
 * Times moves as the firmware's planner runs them. Each corner has a top speed, by the jerk or corner speed rule; a
 * backward and a forward pass lower these to what acceleration allows; and the head must always be able to stop within
 * the moves that the firmware has read ahead. Moves of Z or of the filament alone start and end at rest. An arc is entered and left along its tangents, and no faster than acceleration can bend the head round it.
 */
public final class PrintTime {
    /** The limits of an axis that moves alone. */
    private record Axis(double speed, double jerk, double acceleration) {}

    private final double acceleration;
    private final double wallAcceleration;
    private final double jerk;
    private final boolean cornerSpeed;
    private final int lookAhead;
    private final Axis filament;
    private final Axis z;

    public PrintTime(Printer printer) {

        acceleration = printer.get(Machine.ACCELERATION);
        wallAcceleration = printer.wallAcceleration();
        jerk = printer.get(Machine.JERK);
        cornerSpeed = printer.dialect().usesCornerSpeed();
        lookAhead = printer.values().integer(Machine.LOOK_AHEAD);
        filament = new Axis(printer.retractionSpeed(), printer.get(Machine.JERK_E), acceleration);
        z = new Axis(
                printer.get(Machine.MAX_SPEED_Z), printer.get(Machine.JERK_Z), printer.get(Machine.ACCELERATION_Z));
    }

    public double seconds(List<Move> moves, double[] speeds, double layerHeight) {
        double seconds = 0;
        int start = 0;
        for (int i = 0; i <= moves.size(); i++) {
            if (i == moves.size() || moves.get(i).length() == 0) {
                seconds += i > start ? run(moves, speeds, start, i) : 0;
                seconds += i < moves.size() ? standing(moves, i, layerHeight) : 0;
                start = i + 1;
            }
        }
        return seconds;
    }

    /** The wait for the user at a pause is not counted. */
    private double standing(List<Move> moves, int i, double layerHeight) {
        Move move = moves.get(i);
        if (move.action() == Move.Action.CHANGE_HEIGHT) {
            return alone(
                    i == 0 ? layerHeight : Math.abs(move.z() - moves.get(i - 1).z()), z);
        }
        return alone(Math.abs(move.filamentMm()), filament);
    }

    private double alone(double length, Axis axis) {
        double ends = cornerSpeed ? 0 : Math.min(axis.speed, axis.jerk);
        return trapezoid(length, ends, axis.speed, ends, axis.acceleration);
    }

    private double cruise(List<Move> moves, double[] speeds, int i) {
        Move move = moves.get(i);
        Arc arc = move.arc();
        return arc == null
                ? speeds[i]
                : Math.min(speeds[i], Math.sqrt(accelerationOf(move) * move.length() / Math.abs(arc.sweep())));
    }

    /** The way that move i goes at its start or its end, which is where the given move ends. */
    private static Heading heading(List<Move> moves, int i, Move at) {
        Move move = moves.get(i);
        Move before = moves.get(i - 1);
        Arc arc = move.arc();
        return arc != null
                ? arc.tangent(at.end())
                : new Heading((move.x() - before.x()) / move.length(), (move.y() - before.y()) / move.length());
    }

    /** An unbroken run of moves in the plane. A move that does not move always comes before it. */
    private double run(List<Move> moves, double[] speeds, int from, int to) {
        int count = to - from;
        double[] corner = new double[count + 1];
        double rest = cornerSpeed ? 0 : jerk;
        corner[count] = Math.min(rest, cruise(moves, speeds, to - 1));
        double reserve = 0;
        for (int k = count - 1; k >= 0; k--) {
            int i = from + k;
            reserve += gain(moves.get(i)) - (k + lookAhead < count ? gain(moves.get(i + lookAhead)) : 0);
            double top = k == 0 ? Math.min(rest, cruise(moves, speeds, i)) : junction(moves, speeds, i);
            double stoppable = Math.min(corner[k + 1] * corner[k + 1] + gain(moves.get(i)), rest * rest + reserve);
            corner[k] = Math.min(top, Math.sqrt(stoppable));
        }
        double seconds = 0;
        for (int k = 0; k < count; k++) {
            Move move = moves.get(from + k);
            corner[k + 1] = Math.min(corner[k + 1], Math.sqrt(corner[k] * corner[k] + gain(move)));
            seconds += trapezoid(
                    move.length(), corner[k], cruise(moves, speeds, from + k), corner[k + 1], accelerationOf(move));
        }
        return seconds;
    }

    /** The top speed from move i − 1 into move i. */
    private double junction(List<Move> moves, double[] speeds, int i) {
        Heading in = heading(moves, i - 1, moves.get(i - 1));
        Heading out = heading(moves, i, moves.get(i - 1));
        double turnX = out.cos() - in.cos();
        double turnY = out.sin() - in.sin();
        double top = Math.min(cruise(moves, speeds, i - 1), cruise(moves, speeds, i));
        if (!cornerSpeed) {
            return Math.min(top, jerk / Math.max(Math.abs(turnX), Math.abs(turnY)));
        }
        // Junction deviation, scaled so that a right angle is taken at the corner speed.
        double cosHalfTurn = Math.sqrt(Math.max(0, 1 - (turnX * turnX + turnY * turnY) / 4));
        return Math.min(top, jerk * Math.sqrt((Math.sqrt(2) - 1) * cosHalfTurn / (1 - cosHalfTurn)));
    }

    /** How much the square of the speed can change over the move. */
    private double gain(Move move) {
        return 2 * accelerationOf(move) * move.length();
    }

    public double accelerationOf(Move move) {
        return move.extrudes() && move.kind().isWall() ? wallAcceleration : acceleration;
    }

    private static double trapezoid(double length, double entry, double cruise, double exit, double acceleration) {
        if (length == 0) {
            return 0;
        }
        double ends = (entry * entry + exit * exit) / 2;
        double peak = Math.min(cruise, Math.sqrt(ends + acceleration * length));
        return (2 * peak - entry - exit) / acceleration + (length - (peak * peak - ends) / acceleration) / peak;
    }
}
