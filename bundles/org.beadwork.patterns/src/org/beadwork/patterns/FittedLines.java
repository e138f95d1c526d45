package org.beadwork.patterns;

import java.util.function.DoubleUnaryOperator;
import org.beadwork.beading.Values;
import org.beadwork.beading.Widths;
import org.beadwork.geometry.Hatch;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** A whole number of lines of one width, which reach from one side of a region to the other. */
record FittedLines(Hatch hatch, double width) {
    /** The outermost lines keep this far inside the region's edge, so that rounding cannot lose them. */
    private static final double INSIDE_EDGE_MM = 0.01;

    /** A bridge is not given one more line for the sake of this share of a line. */
    private static final double LINE_SLACK = 0.05;

    /** An edge that runs beside a bridge's lines for this share of their length is a side of its span. */
    private static final double LONG_SIDE_SHARE = 0.3;

    /** Sides that are fewer widths apart would set the spacing for the whole bridge by too few lines. */
    private static final double LEAST_SPAN_WIDTHS = 2;

    /**
     * The number whose width is nearest to the preferred one.
     *
     * @param part where the middles of the lines may run
     * @param insetMm how far that is from the walls
     */
    static FittedLines ofSkin(Polygon part, Heading heading, double insetMm, Values values) {
        return of(
                part,
                heading,
                heading.extent(part),
                insetMm,
                across -> Math.round(across / Widths.preferred(values)),
                Widths.min(values),
                Widths.max(values));
    }

    /** A line in the air cannot be squashed wider to close a gap, so there are enough that none needs to be. */
    static FittedLines ofBridge(Polygon part, Heading heading, double insetMm, double widest, double narrowest) {
        Envelope span = betweenLongSides(part, heading, LEAST_SPAN_WIDTHS * widest);
        return of(part, heading, span, insetMm, across -> Math.ceil(across / widest - LINE_SLACK), narrowest, widest);
    }

    /**
     * A bridge's anchors may be broader than its span. The lines must fit the span, where a gap would be a slot in the
     * ceiling; so they are fitted between the longest edge that runs beside them on each side, if there is a long one.
     */
    private static Envelope betweenLongSides(Polygon part, Heading heading, double leastMm) {
        Envelope extent = heading.extent(part);
        double[] side = {extent.getMinY(), extent.getMaxY()};
        double[] longest = {LONG_SIDE_SHARE * extent.getWidth(), LONG_SIDE_SHARE * extent.getWidth()};
        for (Coordinate[] ring : Outline.rings(part)) {
            for (int i = 1; i < ring.length; i++) {
                double along = heading.along(ring[i]) - heading.along(ring[i - 1]);
                double from = heading.across(ring[i - 1]);
                double to = heading.across(ring[i]);
                // An outline's island lies to the left of its rings.
                int which = along > 0 ? 0 : 1;
                if (Math.abs(to - from) < INSIDE_EDGE_MM && Math.abs(along) > longest[which]) {
                    longest[which] = Math.abs(along);
                    side[which] = which == 0 ? Math.max(from, to) : Math.min(from, to);
                }
            }
        }
        return side[1] - side[0] < leastMm
                ? extent
                : new Envelope(extent.getMinX(), extent.getMaxX(), side[0], side[1]);
    }

    /** The first and the last of the fitted lines lie along the sides of the extent; any others carry on beyond them. */
    private static FittedLines of(
            Polygon part,
            Heading heading,
            Envelope extent,
            double insetMm,
            DoubleUnaryOperator countAcross,
            double narrowest,
            double widest) {
        double across = extent.getHeight() + 2 * insetMm;
        int count = (int) Math.max(1, countAcross.applyAsDouble(across));
        double share = across / count;
        double width = Math.min(widest, Math.max(narrowest, share));
        double margin = Math.min(extent.getHeight() / 2, Math.max(INSIDE_EDGE_MM, share / 2 - insetMm));
        double spacing = count == 1 ? 2 * width : (extent.getHeight() - 2 * margin) / (count - 1);
        return new FittedLines(
                new Hatch(part, heading, Math.max(width / 2, spacing), extent.getMinY() + margin), width);
    }
}
