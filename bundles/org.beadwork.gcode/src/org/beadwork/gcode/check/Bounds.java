package org.beadwork.gcode.check;

import org.beadwork.geometry.Box;

/**
 * What can still be said of a move when the head's place before it is not certain: the least and the most that it goes
 * in the plane and in Z, and where it can end.
 *
 * @param end the box round all places at which the move can end
 */
record Bounds(double shortestFlatMm, double longestFlatMm, double shortestRiseMm, double longestRiseMm, Box end) {
    /** The same for an arc, whose length follows from its own words. */
    Bounds withFlatLength(double lengthMm) {
        return new Bounds(lengthMm, lengthMm, shortestRiseMm, longestRiseMm, end);
    }

    double shortestMm() {
        return Math.hypot(shortestFlatMm, shortestRiseMm);
    }

    double longestMm() {
        return Math.hypot(longestFlatMm, longestRiseMm);
    }

    boolean hasExactLength() {
        return hasExactFlatLength() && shortestRiseMm == longestRiseMm;
    }

    boolean hasExactFlatLength() {
        return shortestFlatMm == longestFlatMm;
    }
}
