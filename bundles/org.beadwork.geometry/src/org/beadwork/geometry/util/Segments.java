package org.beadwork.geometry.util;

/** Line segments as plain numbers, for loops that cannot afford an object for each. */
public final class Segments {
    private Segments() {}

    /**
     * How far along a segment, from 0 to 1, it comes nearest to a point; 0 if it has no length. Its end and the point
     * are both measured from its start.
     */
    public static double fractionNearest(double endX, double endY, double pointX, double pointY) {
        double ahead = pointX * endX + pointY * endY;
        double squared = endX * endX + endY * endY;
        return ahead <= 0 ? 0 : ahead >= squared ? 1 : ahead / squared;
    }
}
