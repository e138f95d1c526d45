package org.beadwork.patterns.spi;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One layer, for a pattern to draw on. Lengths are millimetres, and angles are degrees from the x axis. All layers
 * share one origin, so a drawing that is placed by it lines up from layer to layer.
 *
 * <p>Only Beadwork implements this, and it may gain methods.
 */
@ProviderType
public interface Canvas {
    /** What the drawing must cover. It may reach beyond. The geometry is shared: do not change it. */
    Geometry area();

    /** Counts from 0 on the bed. */
    int layer();

    /** The height of the layer's top. */
    double z();

    /** The width of a line. */
    double width();

    /** The share of the area to fill: above 0, and at most 1. It is a little under the user's, to allow for the links along the walls. */
    double density();

    /** The direction that the user asked for. */
    double angle();

    /** Draws parallel lines everywhere. One of them passes the origin at the given offset, to its left. */
    void lines(double angle, double spacing, double offset);

    /** Draws straight strokes from each point to the next. */
    void curve(List<Coordinate> points);

    /** Fills a region with adaptive beads that follow its outline, spread out to the density. */
    void contours(Geometry region);
}
