package org.beadwork.geometry.util;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Measures of line segments, for loops that cannot afford an object for each. */
public final class Segments {
    private Segments() {}

    /** That of JTS guards against an overflow that millimetres never reach, and takes many times as long. */
    public static double distance(Coordinate from, Coordinate to) {
        double x = to.x - from.x;
        double y = to.y - from.y;
        return Math.sqrt(x * x + y * y);
    }

    /** Of the line through some points. */
    public static double length(List<Coordinate> points) {
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += distance(points.get(i - 1), points.get(i));
        }
        return length;
    }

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
