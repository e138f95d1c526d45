package org.beadwork.fabrication.plan;

import java.util.List;
import org.beadwork.fabrication.Printer;
import org.beadwork.fabrication.spi.Machine;

/**
 * Times moves as the firmware's planner runs them. Each corner has a top speed, by the jerk or corner speed rule; a
 * backward and a forward pass lower these to what acceleration allows; and the head must always be able to stop within
 * the moves that the firmware has read ahead. Moves of Z or of the filament alone start and end at rest.
 */
public final class PrintTime {
    private final double acceleration;
    private final double wallAcceleration;
    private final double jerk;
    private final boolean cornerSpeed;
    private final int lookAhead;
    private final double retractionSeconds;
    private final Printer printer;

    public PrintTime(Printer printer) {
        this.printer = printer;
        acceleration = printer.get(Machine.ACCELERATION);
        wallAcceleration = printer.wallAcceleration();
        jerk = printer.get(Machine.JERK);
        cornerSpeed = printer.dialect().usesCornerSpeed();
        lookAhead = printer.values().integer(Machine.LOOK_AHEAD);
        retractionSeconds = alone(
                printer.get(Machine.RETRACTION), printer.retractionSpeed(), printer.get(Machine.JERK_E), acceleration);
    }

    public double seconds(List<Move> moves, double[] speeds, double layerHeight) {
        double seconds = 0;
        int start = 0;
        for (int i = 0; i <= moves.size(); i++) {
            if (i == moves.size() || moves.get(i).length() == 0) {
                seconds += i > start ? run(moves, speeds, start, i) : 0;
                seconds += i < moves.size() ? standing(moves.get(i), layerHeight) : 0;
                start = i + 1;
            }
        }
        return seconds;
    }

    private double standing(Move move, double layerHeight) {
        return switch (move.action()) {
            case RETRACT, PRIME -> retractionSeconds;
            case RISE ->
                alone(
                        layerHeight,
                        printer.get(Machine.MAX_SPEED_Z),
                        printer.get(Machine.JERK_Z),
                        printer.get(Machine.ACCELERATION_Z));
            case TRAVEL, EXTRUDE -> 0;
        };
    }

    private double alone(double length, double speed, double axisJerk, double axisAcceleration) {
        double ends = cornerSpeed ? 0 : Math.min(speed, axisJerk);
        return trapezoid(length, ends, speed, ends, axisAcceleration);
    }

    /** An unbroken run of moves in the plane. A move that does not move always comes before it. */
    private double run(List<Move> moves, double[] speeds, int from, int to) {
        int count = to - from;
        double[] corner = new double[count + 1];
        double rest = cornerSpeed ? 0 : jerk;
        corner[count] = Math.min(rest, speeds[to - 1]);
        double reserve = 0;
        for (int k = count - 1; k >= 0; k--) {
            int i = from + k;
            reserve += gain(moves.get(i)) - (k + lookAhead < count ? gain(moves.get(i + lookAhead)) : 0);
            double top = k == 0 ? Math.min(rest, speeds[i]) : junction(moves, speeds, i);
            double stoppable = Math.min(corner[k + 1] * corner[k + 1] + gain(moves.get(i)), rest * rest + reserve);
            corner[k] = Math.min(top, Math.sqrt(stoppable));
        }
        double seconds = 0;
        for (int k = 0; k < count; k++) {
            Move move = moves.get(from + k);
            corner[k + 1] = Math.min(corner[k + 1], Math.sqrt(corner[k] * corner[k] + gain(move)));
            seconds += trapezoid(move.length(), corner[k], speeds[from + k], corner[k + 1], accelerationOf(move));
        }
        return seconds;
    }

    /** The top speed from move i − 1 into move i. */
    private double junction(List<Move> moves, double[] speeds, int i) {
        Move in = moves.get(i - 1);
        Move out = moves.get(i);
        double turnX =
                (out.x() - in.x()) / out.length() - (in.x() - moves.get(i - 2).x()) / in.length();
        double turnY =
                (out.y() - in.y()) / out.length() - (in.y() - moves.get(i - 2).y()) / in.length();
        double top = Math.min(speeds[i - 1], speeds[i]);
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
