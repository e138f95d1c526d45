package org.beadwork.toolpath.refit;

import java.util.Arrays;
import java.util.List;
import org.beadwork.geometry.util.IntList;

/** The beads and borders round a layer's spots, as chains of discs in flat arrays. A border's discs have no radius. */
final class Discs {
    /** The bead of a border. */
    static final int BORDER = -1;

    double[] x;
    double[] y;
    double[] radius;

    /** The disc that follows in the chain; the disc itself at the end of an open one. */
    int[] next;

    int[] previous;
    int[] chain;

    /** The spot that the disc is near, or {@link Spots#NONE}. */
    int[] spot;

    int count;

    // Where each disc was when it was added.
    double[] startX = new double[0];
    double[] startY = new double[0];
    double[] startRadius = new double[0];

    /** The discs that may move, in order along their chains. */
    final IntList loose;

    /** The ends of open paths, which may slide. */
    final IntList ends = new IntList();

    private final IntList beadOfChain = new IntList();

    Discs(int expectedCount) {
        x = new double[expectedCount];
        y = new double[expectedCount];
        radius = new double[expectedCount];
        next = new int[expectedCount];
        previous = new int[expectedCount];
        chain = new int[expectedCount];
        spot = new int[expectedCount];
        loose = new IntList(expectedCount / 2);
    }

    void startChain(int bead) {
        beadOfChain.add(bead);
    }

    /** Adds a disc to the end of the newest chain. */
    void add(double discX, double discY, double discRadius, int nearSpot) {
        if (count == x.length) {
            grow();
        }
        x[count] = discX;
        y[count] = discY;
        radius[count] = discRadius;
        spot[count] = nearSpot;
        next[count] = count + 1;
        previous[count] = count - 1;
        chain[count++] = beadOfChain.size() - 1;
    }

    private void grow() {
        x = Arrays.copyOf(x, 2 * count);
        y = Arrays.copyOf(y, 2 * count);
        radius = Arrays.copyOf(radius, 2 * count);
        next = Arrays.copyOf(next, 2 * count);
        previous = Arrays.copyOf(previous, 2 * count);
        chain = Arrays.copyOf(chain, 2 * count);
        spot = Arrays.copyOf(spot, 2 * count);
    }

    /** Ends the chain that runs from the given disc to the newest. */
    void endChain(int first) {
        previous[first] = first;
        next[count - 1] = count - 1;
    }

    /** Makes the newest chain go on into an earlier one, or into itself, across the seam of a loop. */
    void linkTo(int first) {
        for (int disc = count - 1, newest = chain[disc]; disc > first && chain[disc] == newest; disc--) {
            chain[disc] = chain[first];
        }
        next[count - 1] = first;
        previous[first] = count - 1;
    }

    int bead(int disc) {
        return beadOfChain.get(chain[disc]);
    }

    /** Call it once all are added. */
    void rememberStart() {
        startX = Arrays.copyOf(x, count);
        startY = Arrays.copyOf(y, count);
        startRadius = Arrays.copyOf(radius, count);
    }

    /** Undoes the moves of a disc and of the whole stretch of moved discs round it. */
    void restoreAround(int disc) {
        restore(disc);
        for (int[] link : List.of(next, previous)) {
            for (int at = link[disc]; x[at] != startX[at] || y[at] != startY[at]; at = link[at]) {
                restore(at);
            }
        }
    }

    private void restore(int disc) {
        x[disc] = startX[disc];
        y[disc] = startY[disc];
        radius[disc] = startRadius[disc];
    }

    double moved(int disc) {
        double dx = x[disc] - startX[disc];
        double dy = y[disc] - startY[disc];
        return Math.sqrt(dx * dx + dy * dy);
    }

    double distance(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }
}
