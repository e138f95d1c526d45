package org.beadwork.support;

import org.beadwork.beading.BeadingScheme;

/** One wall round an area. Where that is too narrow to have an inside, one or two beads fill it. */
record ContourScheme(double preferred, double minWidth, double maxWidth) implements BeadingScheme {
    /** The count at which the middle bead stands for the inside. */
    private static final int HOLLOW = 3;

    @Override
    public int beadCount(double diameter) {
        return diameter > 2 * maxWidth ? HOLLOW : Math.min(2, (int) (diameter / preferred + 0.5));
    }

    @Override
    public double width(int count, double diameter, int index) {
        if (count == HOLLOW) {
            return index == 0 ? preferred : Math.max(0, diameter - 2 * preferred);
        }
        return Math.max(minWidth, Math.min(maxWidth, diameter / count));
    }

    @Override
    public double maxOverlap() {
        return 2 * preferred;
    }

    @Override
    public int fixedBeads() {
        return Integer.MAX_VALUE;
    }

    @Override
    public boolean leavesInfill(int count) {
        return count == HOLLOW;
    }
}
