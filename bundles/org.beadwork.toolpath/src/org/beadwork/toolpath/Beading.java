package org.beadwork.toolpath;

import java.util.Arrays;

/** The beads on one side of the centre: for each, from the outline inward, its width and its distance from there. */
final class Beading {
    private final double[] widths;
    private final double[] locations;

    /** The beads that lie beside the centre. One more may follow, on the centre itself. */
    private final int sideCount;

    private final boolean leavesInfill;

    private Beading(double[] widths, double[] locations, int sideCount, boolean leavesInfill) {
        this.widths = widths;
        this.locations = locations;
        this.sideCount = sideCount;
        this.leavesInfill = leavesInfill;
    }

    /** The paper's B(n, r). */
    static Beading of(CheckedScheme scheme, int count, double radius) {
        double[] widths = scheme.widths(count, 2 * radius);
        boolean leavesInfill = scheme.leavesInfill(count);
        if (count % 2 == 1 && (leavesInfill || widths[count / 2] == 0)) {
            int size = count / 2;
            // Infill may take the place of side beads too.
            while (leavesInfill && size > 0 && widths[size - 1] == 0) {
                size--;
            }
            widths = Arrays.copyOf(widths, size);
        }
        double[] locations = new double[widths.length];
        double depth = 0;
        for (int i = 0; i < widths.length; i++) {
            locations[i] = i == count / 2 ? radius : depth + widths[i] / 2;
            depth += widths[i];
        }
        return new Beading(widths, locations, Math.min(widths.length, count / 2), leavesInfill);
    }

    /**
     * A fraction of the way through a transition to more beads. New side beads grow out of the centre, from the
     * narrowest width that can be printed; a new centre bead, like the infill, only starts at the upper end.
     */
    Beading rampTo(Beading upper, double fraction, double radius, double minWidth) {
        int size = Math.max(size(), upper.sideCount);
        double[] mixedWidths = new double[size];
        double[] mixedLocations = new double[size];
        for (int i = 0; i < size; i++) {
            Beading goal = i < upper.size() ? upper : this;
            mixedWidths[i] = mix(i < size() ? widths[i] : Math.min(minWidth, goal.widths[i]), goal.widths[i], fraction);
            mixedLocations[i] = mix(i < size() ? locations[i] : radius, goal.locations[i], fraction);
        }
        return new Beading(mixedWidths, mixedLocations, upper.sideCount, false);
    }

    /**
     * Resolves a conflict: a fraction of the way from this beading to the one propagated from above. This one's centre
     * bead stays on the centre until there is room for it to part in two.
     */
    Beading blendInto(Beading above, double fraction, double radius) {
        double[] mixedWidths = above.widths.clone();
        double[] mixedLocations = above.locations.clone();
        for (int i = 0; i < Math.min(size(), above.size()); i++) {
            mixedWidths[i] = mix(widths[i], above.widths[i], fraction);
            mixedLocations[i] = mix(locations[i], above.locations[i], fraction);
        }
        if (hasCentreBead() && sideCount < above.size() && mixedLocations[sideCount] >= radius) {
            mixedLocations[sideCount] = radius;
            return new Beading(
                    Arrays.copyOf(mixedWidths, size()), Arrays.copyOf(mixedLocations, size()), sideCount, false);
        }
        return new Beading(mixedWidths, mixedLocations, above.size(), above.leavesInfill);
    }

    /** With three beads or more, the outer one moves inward, but not past the middle of the next. */
    Beading withOuterInset(double insetMm) {
        if (size() < 2) {
            return this;
        }
        double[] moved = locations.clone();
        moved[0] += Math.min(insetMm, (locations[1] - locations[0]) / 2);
        return new Beading(widths, moved, sideCount, leavesInfill);
    }

    private static double mix(double a, double b, double fraction) {
        return a + (b - a) * fraction;
    }

    int size() {
        return widths.length;
    }

    double width(int bead) {
        return widths[bead];
    }

    double location(int bead) {
        return locations[bead];
    }

    private boolean hasCentreBead() {
        return sideCount < size();
    }

    /** Whether the centre bead passes through a node of this radius. It does not where it was only propagated. */
    boolean hasCentreBeadAt(double radius) {
        return hasCentreBead() && locations[sideCount] == radius;
    }

    /** How many beads cross the ribs of a node of this radius. */
    int beadsWithin(double radius) {
        int found = Arrays.binarySearch(locations, 0, sideCount, radius);
        return found >= 0 ? found : -found - 1;
    }

    boolean leavesInfill() {
        return leavesInfill;
    }

    /** The distance from the outline to the inner edge of the innermost bead. */
    double depth() {
        return size() == 0 ? 0 : locations[size() - 1] + widths[size() - 1] / 2;
    }
}
