package org.beadwork.ui.paint;

import org.locationtech.jts.geom.Coordinate;

/** A map from millimetres on the bed to a picture, whose y runs down. */
public record Plan(double scale, double originX, double originY) {
    public double x(double mm) {
        return originX + mm * scale;
    }

    public double y(double mm) {
        return originY - mm * scale;
    }

    public Coordinate toMm(double x, double y) {
        return new Coordinate((x - originX) / scale, (originY - y) / scale);
    }

    public Plan times(double factor) {
        return new Plan(scale * factor, originX * factor, originY * factor);
    }
}
