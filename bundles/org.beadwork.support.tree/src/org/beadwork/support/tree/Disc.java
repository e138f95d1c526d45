package org.beadwork.support.tree;

import java.util.List;
import java.util.stream.IntStream;
import org.beadwork.geometry.Heading;
import org.beadwork.geometry.Outline;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** A branch, cut on one layer. */
record Disc(Coordinate centre, double radius, boolean isTip) {
    /** The sides of its polygon are about this long, between the least and the most of them. */
    private static final double SIDE_MM = 1.2;

    private static final int LEAST_SIDES = 6;
    private static final int MOST_SIDES = 32;

    List<Coordinate> corners() {
        int sides = Math.max(LEAST_SIDES, Math.min(MOST_SIDES, (int) (2 * Math.PI * radius / SIDE_MM)));
        // It is as long round as the circle, and so as strong.
        double reach = radius * Math.PI / sides / StrictMath.sin(Math.PI / sides);
        return IntStream.rangeClosed(0, sides)
                .mapToObj(i -> Heading.ofDegrees(360.0 * (i % sides) / sides).ahead(centre, reach))
                .toList();
    }

    Polygon area() {
        return Outline.FACTORY.createPolygon(corners().toArray(Coordinate[]::new));
    }

    Envelope box() {
        Envelope box = new Envelope(centre);
        box.expandBy(radius);
        return box;
    }
}
