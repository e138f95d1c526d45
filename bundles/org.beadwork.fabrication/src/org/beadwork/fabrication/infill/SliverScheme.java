package org.beadwork.fabrication.infill;

import org.beadwork.beading.BeadingScheme;

/**
 * Splits a region between beads and lines: whatever is up to two beads wide gets adaptive beads, and the rest is left
 * whole, with no wall round it.
 */
record SliverScheme(double preferred, double minWidth) implements BeadingScheme {
    private static final int LINES = 3;

    @Override
    public int beadCount(double diameter) {
        return Math.min(LINES, (int) (diameter / preferred + 0.5));
    }

    @Override
    public double width(int count, double diameter, int index) {
        if (count == LINES) {
            return index == 0 ? 0 : diameter;
        }
        return count == 1 ? Math.max(minWidth, diameter) : diameter / 2;
    }

    @Override
    public double transitionLength(int count) {
        return count == 1 ? 1 : 0;
    }

    @Override
    public boolean leavesInfill(int count) {
        return count == LINES;
    }
}
