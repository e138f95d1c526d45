package org.beadwork.support.tree;

import org.beadwork.geometry.EdgeDistance;
import org.beadwork.support.Site;
import org.locationtech.jts.geom.Coordinate;

/** Where on one layer there is room for support. */
final class Clearing {
    private final EdgeDistance keepOut;
    private final EdgeDistance yard;

    Clearing(Site site, int layer, double width) {
        keepOut = new EdgeDistance(site.keepOut(layer), width);
        yard = new EdgeDistance(site.scene().yard(), width);
    }

    /** How far a point is from where support must not be, up to a width either way. */
    double at(Coordinate point) {
        return Math.min(keepOut.outside(point.x, point.y), -yard.outside(point.x, point.y));
    }
}
