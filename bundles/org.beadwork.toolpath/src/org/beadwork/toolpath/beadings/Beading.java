package org.beadwork.toolpath.beadings;

import org.beadwork.toolpath.scheme.CheckedScheme;

/** The beads on one side of the centre: for each, from the outline inward, its width and its distance from there. */
public final class Beading {
    /** From the start on: each bead's width, and then its location. The array may hold other beadings too. */
    private final double[] beads;

    private final int start;
    private final int size;

    /** The beads that lie beside the centre. One more may follow, on the centre itself. */
    private final int sideCount;

    private final boolean leavesInfill;

    private Beading(int size, int sideCount, boolean leavesInfill) {
        this(new double[2 * size], 0, size, sideCount, leavesInfill);
    }

    Beading(double[] beads, int start, int size, int sideCount, boolean leavesInfill) {
        this.start = start;
        this.size = size;
        this.beads = beads;
        this.sideCount = sideCount;
        this.leavesInfill = leavesInfill;
    }

    /** The paper's B(n, r). */
    static Beading of(CheckedScheme scheme, int count, double radius) {
        double[] widths = scheme.widths(count, 2 * radius);
        boolean leavesInfill = scheme.leavesInfill(count);
        int size = widths.length;
        if (count % 2 == 1 && (leavesInfill || widths[count / 2] == 0)) {
            size = count / 2;
            // Infill may take the place of side beads too.
            while (leavesInfill && size > 0 && widths[size - 1] == 0) {
                size--;
            }
        }
        Beading beading = new Beading(size, Math.min(size, count / 2), leavesInfill);
        double depth = 0;
        for (int i = 0; i < size; i++) {
            beading.set(i, widths[i], i == count / 2 ? radius : depth + widths[i] / 2);
            depth += widths[i];
        }
        return beading;
    }

    /** Only for a beading that is still being made. */
    private void set(int bead, double width, double location) {
        beads[2 * bead] = width;
        beads[2 * bead + 1] = location;
    }

    /**
     * A fraction of the way through a transition to more beads. New side beads grow out of the centre, from the
     * narrowest width that can be printed; a new centre bead, like the infill, only starts at the upper end.
     */
    Beading rampTo(Beading upper, double fraction, double radius, double minWidth) {
        Beading mixed = new Beading(Math.max(size(), upper.sideCount), upper.sideCount, false);
        for (int i = 0; i < mixed.size(); i++) {
            Beading goal = i < upper.size() ? upper : this;
            mixed.set(
                    i,
                    mix(i < size() ? width(i) : Math.min(minWidth, goal.width(i)), goal.width(i), fraction),
                    mix(i < size() ? location(i) : radius, goal.location(i), fraction));
        }
        return mixed;
    }

    /**
     * Resolves a conflict: a fraction of the way from this beading to the one propagated from above. This one's centre
     * bead stays on the centre until there is room for it to part in two.
     */
    Beading blendInto(Beading above, double fraction, double radius) {
        Beading mixed = new Beading(above.size(), above.size(), above.leavesInfill);
        above.copyTo(mixed.beads, 0);
        for (int i = 0; i < Math.min(size(), above.size()); i++) {
            mixed.set(i, mix(width(i), above.width(i), fraction), mix(location(i), above.location(i), fraction));
        }
        if (hasCentreBead() && sideCount < above.size() && mixed.location(sideCount) >= radius) {
            mixed.set(sideCount, mixed.width(sideCount), radius);
            return new Beading(mixed.beads, 0, size, sideCount, false);
        }
        return mixed;
    }

    void copyTo(double[] target, int at) {
        System.arraycopy(beads, start, target, at, 2 * size);
    }

    private static double mix(double a, double b, double fraction) {
        return a + (b - a) * fraction;
    }

    public int size() {
        return size;
    }

    int sideCount() {
        return sideCount;
    }

    public double width(int bead) {
        return beads[start + 2 * bead];
    }

    public double location(int bead) {
        return beads[start + 2 * bead + 1];
    }

    private boolean hasCentreBead() {
        return sideCount < size();
    }

    /** Whether the centre bead passes through a node of this radius. It does not where it was only propagated. */
    public boolean hasCentreBeadAt(double radius) {
        return hasCentreBead() && location(sideCount) == radius;
    }

    /** How many beads cross the ribs of a node of this radius. */
    public int beadsWithin(double radius) {
        int low = 0;
        for (int high = sideCount; low < high; ) {
            int middle = (low + high) >>> 1;
            if (location(middle) < radius) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    boolean leavesInfill() {
        return leavesInfill;
    }
}
