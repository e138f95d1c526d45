package org.beadwork.moves;

import org.beadwork.geometry.Heading;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A turn about a centre.
 *
 * @param sweep in radians; positive is counter-clockwise, as G3 runs
 */
public record Arc(double centreX, double centreY, double sweep) {
    /** The arc about a centre from one point to another. If the two are the same, it is a whole circle. */
    public static Arc between(
            Coordinate from, Coordinate to, double centreX, double centreY, boolean counterClockwise) {
        double ax = from.x - centreX;
        double ay = from.y - centreY;
        double bx = to.x - centreX;
        double by = to.y - centreY;
        double sense = counterClockwise ? 1 : -1;
        double turn = sense * StrictMath.atan2(ax * by - ay * bx, ax * bx + ay * by);
        return new Arc(centreX, centreY, sense * (turn > 0 ? turn : turn + 2 * Math.PI));
    }

    public double radius(Coordinate on) {
        return Math.sqrt((on.x - centreX) * (on.x - centreX) + (on.y - centreY) * (on.y - centreY));
    }

    public double length(Coordinate on) {
        return Math.abs(sweep) * radius(on);
    }

    /** Where a point gets to in a share of the sweep. */
    public Coordinate turn(Coordinate start, double share) {
        double cos = StrictMath.cos(share * sweep);
        double sin = StrictMath.sin(share * sweep);
        double dx = start.x - centreX;
        double dy = start.y - centreY;
        return new Coordinate(centreX + dx * cos - dy * sin, centreY + dx * sin + dy * cos);
    }

    /** The way that the head goes at a point of the arc. */
    public Heading tangent(Coordinate on) {
        double scale = Math.signum(sweep) / radius(on);
        return new Heading((centreY - on.y) * scale, (on.x - centreX) * scale);
    }

    /** The box round the arc, which reaches past its ends wherever it passes due east, north, west or south. */
    public Envelope bounds(Coordinate start) {
        Envelope box = new Envelope(start, turn(start, 1));
        double radius = radius(start);
        for (int quarter = 0; quarter < 4; quarter++) {
            Coordinate extreme = Heading.ofDegrees(90 * quarter).ahead(new Coordinate(centreX, centreY), radius);
            if (Math.abs(between(start, extreme, centreX, centreY, sweep > 0).sweep) < Math.abs(sweep)) {
                box.expandToInclude(extreme);
            }
        }
        return box;
    }
}
