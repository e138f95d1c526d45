package org.beadwork.moves;

import java.util.List;
import org.beadwork.geometry.Layer;

/** The moves of one layer, with their speeds and their time. */
public final class Motion {
    private final Layer layer;
    private final List<Move> moves;
    private final double[] speeds;
    private final double movingSeconds;
    private final double waitSeconds;

    Motion(Layer layer, List<Move> moves, double[] speeds, double movingSeconds, double waitSeconds) {
        this.layer = layer;
        this.moves = moves;
        this.speeds = speeds;
        this.movingSeconds = movingSeconds;
        this.waitSeconds = waitSeconds;
    }

    public static Motion none(Layer layer) {
        return new Motion(layer, List.of(), new double[0], 0, 0);
    }

    Motion waiting(double seconds) {
        return new Motion(layer, moves, speeds, movingSeconds, seconds);
    }

    public Layer layer() {
        return layer;
    }

    public List<Move> moves() {
        return moves;
    }

    /** In mm/s. */
    public double speed(int move) {
        return speeds[move];
    }

    /** The pause after the last move, for the layer to cool. */
    public double waitSeconds() {
        return waitSeconds;
    }

    public double seconds() {
        return movingSeconds + waitSeconds;
    }

    /** The volume of the beads, before the flow factor. */
    public double volumeMm3() {
        double area = 0;
        for (Move move : moves) {
            area += move.length() * move.width();
        }
        return area * layer.height();
    }
}
