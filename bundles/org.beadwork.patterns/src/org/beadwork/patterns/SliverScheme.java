package org.beadwork.patterns;

import org.beadwork.beading.BeadingScheme;

/**
 * Splits a region between beads and lines: whatever is up to two beads wide gets adaptive beads, and the rest is left
 * whole, with no wall round it.
 */
record SliverScheme(double preferred, double minWidth, double maxWidth) implements BeadingScheme {
    static final int LINES = 3;

    @Override
    public int beadCount(double diameter) {
        return Math.min(LINES, Math.max((int) (diameter / preferred + 0.5), diameter > 2 * maxWidth ? LINES : 0));
    }

    @Override
    public double width(int count, double diameter, int index) {
        if (count == LINES) {
            return index == 0 ? 0 : diameter;
        }
        return Math.max(minWidth, Math.min(maxWidth, diameter / count));
    }

    @Override
    public double maxOverlap() {
        return 2;
    }

    /** The infill lines beside a sliver are not there to be fitted to. */
    @Override
    public int fixedBeads() {
        return Integer.MAX_VALUE;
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
