package org.beadwork.support;

import java.util.List;
import java.util.stream.Stream;
import org.beadwork.geometry.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What needs holding on one layer.
 *
 * @param area what lies further out than the angle allows
 * @param stepMm how far that is
 * @param rim the stretches of the layer's edge that bound the area, as points about a bead apart
 * @param islands the parts of the area that are joined to nothing below, and so have only support to hold them
 */
public record Overhang(Geometry area, double stepMm, List<List<Overhang.RimPoint>> rim, Geometry islands) {
    public static final Overhang NONE = new Overhang(Areas.EMPTY, 0, List.of(), Areas.EMPTY);

    /** Support reaches this far past what it holds, so that the strips of a slope's layers join up. */
    private static final double MARGIN_MM = 0.1;

    /** A point of the edge, and how far it is from the layer below, up to two widths. */
    public record RimPoint(Coordinate place, double beyondMm) {}

    /** Where support is wanted. */
    public Geometry contact() {
        return Areas.offset(area, stepMm + MARGIN_MM);
    }

    /** The same for those parts of it that jut out by more than a length in one layer. */
    public Geometry contactWiderThan(double widthMm) {
        double half = Math.max(0, widthMm - stepMm) / 2;
        return Areas.offset(Areas.offset(area, -half), half + stepMm + MARGIN_MM);
    }

    Overhang plus(Overhang other) {
        return new Overhang(
                Areas.union(area, other.area),
                Math.max(stepMm, other.stepMm),
                Stream.concat(rim.stream(), other.rim.stream()).toList(),
                Areas.union(islands, other.islands));
    }
}
