package org.beadwork.toolpath.refit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beadwork.geometry.Grid;
import org.beadwork.geometry.util.IntList;

/** Keeps the part's edge true: no disc of an outer bead ends up further over the outline than it started. */
final class Confinement {
    /** A disc that is out is pushed back and shrunk this many times; after that its stretch is left as it was. */
    private static final int ATTEMPTS = 4;

    /** How much further the chord between two discs may cut over a corner of the outline, in preferred widths. */
    private static final double CHORD_SLACK = 0.1;

    private final Discs discs;
    private final SegmentGrid grid;
    private final double leastRadius;
    private final double chordSlackMm;
    private final IntList nearby = new IntList();

    // The unit direction away from the nearest border.
    private double awayX;
    private double awayY;

    Confinement(Discs discs, SegmentGrid grid, Refit.Bounds bounds) {
        this.discs = discs;
        this.grid = grid;
        leastRadius = bounds.minWidth() / 2;
        chordSlackMm = CHORD_SLACK * bounds.preferred();
    }

    void run() {
        int[] outer = IntStream.concat(
                        Arrays.stream(discs.outerLoose.toArray()), Arrays.stream(discs.outerEnds.toArray()))
                .toArray();
        for (int disc : outer) {
            if (!pushInside(disc)) {
                discs.restoreAround(disc);
            }
        }
        for (int disc : outer) {
            double allowed = lookRound(disc) + chordSlackMm;
            if (chordOverhang(disc, discs.next[disc]) > allowed
                    || chordOverhang(disc, discs.previous[disc]) > allowed) {
                discs.restoreAround(disc);
            }
        }
    }

    /** Finds the borders near the disc, and returns how far over them it started. */
    private double lookRound(int disc) {
        double reach = Math.max(discs.startRadius[disc], discs.radius[disc]) + moved(disc) + 2 * chordSlackMm;
        grid.collect(discs.startX[disc], discs.startY[disc], reach, nearby);
        return Math.max(0, discs.startRadius[disc] - clearance(discs.startX[disc], discs.startY[disc]));
    }

    private double moved(int disc) {
        return Math.hypot(discs.x[disc] - discs.startX[disc], discs.y[disc] - discs.startY[disc]);
    }

    private double chordOverhang(int a, int b) {
        return (discs.radius[a] + discs.radius[b]) / 2
                - clearance((discs.x[a] + discs.x[b]) / 2, (discs.y[a] + discs.y[b]) / 2);
    }

    private boolean pushInside(int disc) {
        double allowed = lookRound(disc);
        double room = clearance(discs.startX[disc], discs.startY[disc]);
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double clear = clearance(discs.x[disc], discs.y[disc]);
            double excess = discs.radius[disc] - clear - allowed;
            if (excess <= 2 * Grid.STEP_MM) {
                // A disc that is clear of the outline on its other side has moved by at least both clearances.
                return moved(disc) < room + clear;
            }
            // Half by each, so that the disc's far side stays with its neighbour.
            double shrink = Math.max(0, Math.min(excess / 2, discs.radius[disc] - leastRadius));
            discs.radius[disc] -= shrink;
            discs.x[disc] += (excess - shrink) * awayX;
            discs.y[disc] += (excess - shrink) * awayY;
        }
        return false;
    }

    private double clearance(double x, double y) {
        double nearest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < nearby.size(); k++) {
            int from = nearby.get(k);
            if (discs.radius[from] == 0) {
                double alongX = discs.x[discs.next[from]] - discs.x[from];
                double alongY = discs.y[discs.next[from]] - discs.y[from];
                double dx = x - discs.x[from];
                double dy = y - discs.y[from];
                double t = Math.max(0, Math.min(1, (dx * alongX + dy * alongY) / (alongX * alongX + alongY * alongY)));
                dx -= t * alongX;
                dy -= t * alongY;
                double distance = Math.sqrt(dx * dx + dy * dy);
                if (distance < nearest && distance > 0) {
                    nearest = distance;
                    awayX = dx / distance;
                    awayY = dy / distance;
                }
            }
        }
        return nearest;
    }
}
