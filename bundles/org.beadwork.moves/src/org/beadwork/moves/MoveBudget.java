package org.beadwork.moves;

import java.util.List;
import org.beadwork.fabrication.Controls;
import org.beadwork.fabrication.Printer;

/**
 * Keeps the moves within the rate that the printer can take. The fit has left few short moves; where they still come
 * too fast, they are slowed.
 *
 * <p>The printer's buffer lets a few moves come early. Each one that is quicker than its share of a second runs up a
 * debt, which slower ones pay off. A layer starts with the most debt allowed, as the last one may have ended so.
 */
final class MoveBudget {
    /** The budget holds over any stretch of this length. */
    private static final double WINDOW_SECONDS = 0.25;

    /** This share of a window's moves may come at once; the steady rate is lower by as much. */
    private static final double BURST_SHARE = 0.12;

    /** Feed rates are rounded, and a window may catch one more move at its edge. */
    private static final double SPARE_MOVES = 1;

    private MoveBudget() {}

    /** At the steady rate. */
    static double secondsPerMove(Printer printer) {
        double moves = printer.get(Controls.MOVE_RATE) * WINDOW_SECONDS;
        return WINDOW_SECONDS / (moves * (1 - BURST_SHARE) - SPARE_MOVES);
    }

    static void enforce(List<Move> moves, double[] speeds, Printer printer) {
        double share = secondsPerMove(printer);
        double mostDebt = printer.get(Controls.MOVE_RATE) * WINDOW_SECONDS * BURST_SHARE * share;
        double debt = mostDebt;
        for (int i = 0; i < speeds.length; i++) {
            double length = moves.get(i).length();
            if (length > 0) {
                // A travel this short never gets up to speed anyway, so it leaves the credit to the beads.
                double leastSeconds = moves.get(i).extrudes() ? share + debt - mostDebt : share;
                speeds[i] = leastSeconds > 0 ? Math.min(speeds[i], length / leastSeconds) : speeds[i];
                debt = Math.max(0, debt + share - length / speeds[i]);
            }
        }
    }
}
